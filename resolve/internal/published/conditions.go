package published

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/trace"
)

var opposites = map[string]string{"import": "require", "require": "import", "development": "production", "production": "development"}

var forStyles = []string{"style", "sass", "less", "stylus"}

// checkConditions notes the conditions that no tool can come to. Those in around are active on the way to the value.
func (c *checker) checkConditions(entry string, value *jsondoc.Value, around []string) {
	for i := range value.Items() {
		c.checkConditions(entry, &value.Items()[i].Value, around)
	}
	members := value.Members()
	for i := range members {
		member := &members[i]
		if strings.HasPrefix(member.Key, ".") || strings.HasPrefix(member.Key, "#") {
			c.checkConditions(member.Key, &member.Value, nil)
			continue
		}
		active := append(slices.Clip(around), member.Key)
		switch winners := winnersOver(members[:i], active); {
		case slices.Contains(around, opposites[member.Key]):
			c.noteUnreachable(entry, member, "it lies inside "+strconv.Quote(opposites[member.Key])+", and no tool has both",
				"Move it out, or delete it")
		case winners == nil:
			c.checkConditions(entry, &member.Value, active)
		case !c.isHarmless(member, winners):
			var names []string
			for _, winner := range winners {
				names = append(names, strconv.Quote(winner.Key))
			}
			c.noteUnreachable(entry, member, "every tool takes "+strings.Join(names, " or ")+" first", "Move it above "+names[0])
		}
	}
}

// winnersOver gives the earlier conditions of which one always decides, or nil.
func winnersOver(earlier []jsondoc.Member, active []string) (winners []*jsondoc.Member) {
	// A tool for style sheets may have neither "import" nor "require".
	isForScripts := !slices.ContainsFunc(active, func(condition string) bool { return slices.Contains(forStyles, condition) })
	for i := range earlier {
		switch member := &earlier[i]; {
		case !decides(&member.Value, append(slices.Clip(active), member.Key)):
		case member.Key == "default" || slices.Contains(active, member.Key):
			return []*jsondoc.Member{member}
		case isForScripts && (member.Key == "import" || member.Key == "require"):
			if winners = append(winners, member); len(winners) == 2 {
				return winners
			}
		}
	}
	return nil
}

// decides reports that a value gives an answer whatever other conditions are active.
func decides(value *jsondoc.Value, active []string) bool {
	if value.Kind() == jsondoc.Object {
		return winnersOver(value.Members(), active) != nil
	}
	return value.Kind() != jsondoc.Array || slices.ContainsFunc(value.Items(), func(item jsondoc.Member) bool {
		return decides(&item.Value, active)
	})
}

// isHarmless is true of a last resort, of a condition that would change nothing, and of types that TypeScript has found all the same.
func (c *checker) isHarmless(member *jsondoc.Member, winners []*jsondoc.Member) bool {
	if member.Key == "default" || len(winners) == 1 && winners[0].Raw() == member.Raw() {
		return true
	}
	return strings.HasPrefix(member.Key, "types") && slices.ContainsFunc(c.Rows, func(row *Row) bool {
		return slices.ContainsFunc(row.Cells, func(cell Cell) bool {
			_, fits := specifiers.StarOf(member.Str(), "./"+cell.File)
			return fits || member.Str() == "./"+cell.File
		})
	})
}

func (c *checker) noteUnreachable(entry string, member *jsondoc.Member, because, fix string) {
	f := c.inManifest(trace.Fine, member.Span(), "The condition "+strconv.Quote(member.Key)+" is never reached: "+because)
	f.fix(member.Span(), fix)
	if entry == "exports" {
		entry = "."
	}
	f = c.note(subject{kind: unreachable, name: f.Cause}, f)
	f.Entries = append(f.Entries, entry)
}
