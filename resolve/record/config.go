package record

import (
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
)

// addition is one program for mapview.toml, with the profile that it needs. The text is edited in place, so that all else in it stays.
type addition struct {
	program model.DeclaredProgram
	// custom has the Extends of the program's profile. If it is empty besides, the program takes that profile itself.
	custom model.CustomProfile
}

// into gives the new text of a configuration. A program that is there already gets the new profile and the entries that it lacks.
func (a addition) into(config model.Config) string {
	text := "version = 1\n"
	if config.File != nil {
		text = config.File.Text
	}
	var added strings.Builder
	a.program.Profile = a.custom.Extends
	if !isEmptyProfile(a.custom) {
		a.program.Profile = freeProfileName(config, a.program.Name)
		writeProfile(&added, a.program.Profile, a.custom)
	}
	at := slices.IndexFunc(config.Programs, func(p model.DeclaredProgram) bool { return p.Name == a.program.Name })
	if at >= 0 {
		text = a.amended(config, at)
	} else {
		writeProgram(&added, a.program)
	}
	newline := newlineOf(text)
	if text != "" && !strings.HasSuffix(text, "\n") && added.Len() > 0 {
		text += newline
	}
	return text + strings.ReplaceAll(added.String(), "\n", newline)
}

func newlineOf(text string) string {
	if strings.Contains(text, "\r\n") {
		return "\r\n"
	}
	return "\n"
}

func (a addition) amended(config model.Config, at int) string {
	had, index := config.Programs[at], strconv.Itoa(at)
	type edit struct {
		at   source.Span
		text string
	}
	last := config.At("programs", index, "entries", strconv.Itoa(len(had.Entries)-1))
	entries, separator := last.Text(), ", "
	if before := config.File.Text[config.File.LineSpan(last.Line()).Start:last.Start]; strings.TrimSpace(before) == "" {
		separator = "," + newlineOf(config.File.Text) + before
	}
	for _, entry := range a.program.Entries {
		if !slices.Contains(had.Entries, entry) {
			entries += separator + quoted(entry)
		}
	}
	// The span is the key's, and the value is the rest of its line.
	profile := config.At("programs", index, "profile")
	profile.Start, profile.End = profile.End, config.File.LineSpan(profile.Line()).End
	edits := []edit{{last, entries}, {profile, strings.Replace(profile.Text(), had.Profile, a.program.Profile, 1)}}
	slices.SortFunc(edits, func(a, b edit) int { return b.at.Start - a.at.Start })
	text := config.File.Text
	for _, e := range edits {
		text = text[:e.at.Start] + e.text + text[e.at.End:]
	}
	return text
}

func freeProfileName(config model.Config, wanted string) string {
	name := wanted
	for n := 2; ; n++ {
		if _, isTaken := config.Profiles[name]; !isTaken {
			return name
		}
		name = wanted + "-" + strconv.Itoa(n)
	}
}

func writeProgram(out *strings.Builder, p model.DeclaredProgram) {
	out.WriteString("\n[[programs]]\nname = " + quoted(p.Name) + "\nprofile = " + quoted(p.Profile) + "\n")
	if p.Role != "" {
		out.WriteString("role = " + quoted(p.Role) + "\n")
	}
	writeList(out, "entries", p.Entries, quoted)
}

func writeProfile(out *strings.Builder, name string, c model.CustomProfile) {
	out.WriteString("\n[profiles." + name + "]\nextends = " + quoted(c.Extends) + "\nsummary = " + quoted(c.Summary) + "\n")
	if c.IgnoreConfig {
		out.WriteString("ignore-config = true\n")
	}
	writeList(out, "conditions", c.Conditions, quoted)
	writeList(out, "main-fields", c.MainFields, quoted)
	writeList(out, "extensions", c.Extensions, quoted)
	writeList(out, "modules", c.Modules, quoted)
	writeList(out, "alias", c.Alias, aliasInTOML)
	writeList(out, "fallback", c.Fallback, aliasInTOML)
	writeList(out, "virtual", c.Virtual, quoted)
	writeList(out, "externals", c.Externals, quoted)
}

// writeList leaves out a nil list, and gives each item a line if they do not fit one.
func writeList[T any](out *strings.Builder, key string, items []T, inTOML func(T) string) {
	if items == nil {
		return
	}
	written := make([]string, len(items))
	for i, item := range items {
		written[i] = inTOML(item)
	}
	const widest = 100
	line := key + " = [" + strings.Join(written, ", ") + "]\n"
	if len(line) > widest {
		line = key + " = [\n  " + strings.Join(written, ",\n  ") + ",\n]\n"
	}
	out.WriteString(line)
}

func aliasInTOML(a model.CustomAlias) string {
	key, target := "find = "+quoted(a.Find), "to = "+quoted(a.To)
	if a.Pattern != "" {
		key = "pattern = " + quoted(a.Pattern)
	}
	if a.Empty {
		target = "empty = true"
	}
	return "{ " + key + ", " + target + " }"
}

// quoted is a string of TOML, whose escapes JSON's are among. A pattern reads better as a literal one.
func quoted(text string) string {
	if strings.Contains(text, `\`) && !strings.Contains(text, "'") && source.Printable(text) == text {
		return "'" + text + "'"
	}
	written, _ := jsontext.AppendQuote(nil, text) // It mends what is not UTF-8, and says so.
	return string(written)
}
