package diagram

import "github.com/mapview-app/mapview/model/graph"

// Link is a line between two cards of a sketch.
type Link struct {
	From, To *Card
	// Edges lead to the packages of To: from those of From, or from packages with no card which those bring.
	Edges []*graph.Edge
}

// is also knows a link of an earlier layout, since a resize makes a new one. Either may be nil.
func (l *Link) is(other *Link) bool {
	return l != nil && other != nil && l.From.Packages()[0] == other.From.Packages()[0] && l.To.Packages()[0] == other.To.Packages()[0]
}

// LinkAt is the link nearest to a point, or nil if none is within reach. Only a sketch has links.
func (s *Scene) LinkAt(p Point, reach float64) (nearest *Link) {
	for _, line := range s.links {
		for _, curve := range line.path {
			if line.link == nil || !curve.bounds().grown(reach).Contains(p) {
				continue
			}
			if distance := curve.distanceTo(p); distance < reach {
				nearest, reach = line.link, distance
			}
		}
	}
	return nearest
}

func (c bezier) distanceTo(p Point) float64 {
	const steps = 16
	least := c[0].Sub(p).length()
	for i := range steps {
		start := c.at(float64(i) / steps)
		along, toPoint := c.at(float64(i+1)/steps).Sub(start), p.Sub(start)
		if length := along.length(); length > 0 {
			share := clamp((toPoint.X*along.X+toPoint.Y*along.Y)/(length*length), 0, 1)
			least = min(least, toPoint.Sub(along.times(share)).length())
		}
	}
	return least
}
