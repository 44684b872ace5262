package diagram

import "math"

// Point is a place or a size.
type Point struct{ X, Y float64 }

// Add is p+q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub is p-q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

func (p Point) times(k float64) Point { return Point{p.X * k, p.Y * k} }
func (p Point) length() float64       { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

func rectAt(x, y, width, height float64) Rect { return Rect{Point{x, y}, Point{x + width, y + height}} }

// Size is the width and the height.
func (r Rect) Size() Point { return r.Max.Sub(r.Min) }

// Center is the middle.
func (r Rect) Center() Point { return r.Min.Add(r.Max).times(0.5) }

// Contains reports whether p lies in r or on its border.
func (r Rect) Contains(p Point) bool { return r.overlaps(Rect{p, p}) }

func (r Rect) overlaps(s Rect) bool {
	return r.Min.X <= s.Max.X && s.Min.X <= r.Max.X && r.Min.Y <= s.Max.Y && s.Min.Y <= r.Max.Y
}

func (r Rect) grown(by float64) Rect { return Rect{r.Min.Sub(Point{by, by}), r.Max.Add(Point{by, by})} }

// Union is the least rectangle around both.
func (r Rect) Union(s Rect) Rect {
	return Rect{Point{min(r.Min.X, s.Min.X), min(r.Min.Y, s.Min.Y)}, Point{max(r.Max.X, s.Max.X), max(r.Max.Y, s.Max.Y)}}
}

// bezier is a cubic Bézier curve.
type bezier [4]Point

func (c bezier) at(t float64) Point {
	u := 1 - t
	return c[0].times(u * u * u).Add(c[1].times(3 * u * u * t)).Add(c[2].times(3 * u * t * t)).Add(c[3].times(t * t * t))
}

func (c bezier) bounds() Rect {
	return Rect{c[0], c[0]}.Union(Rect{c[1], c[1]}).Union(Rect{c[2], c[2]}).Union(Rect{c[3], c[3]})
}

func clamp(x, low, high float64) float64 {
	switch {
	case x < low:
		return low
	case x > high:
		return high
	}
	return x
}
