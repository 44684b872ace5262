package npmrc

import (
	"maps"
	"os"
	"regexp"
	"strings"
)

func parse(text string, expand func(string) string) Config {
	c := Config{}
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if strings.HasPrefix(line, "[") {
			break // What follows belongs to a section, where npm looks for nothing.
		}
		key, value, assigns := strings.Cut(line, "=")
		key, value = expand(unquote(key)), expand(unquote(value))
		if !assigns || key == "" {
			continue
		}
		if list, ok := strings.CutSuffix(key, "[]"); ok {
			key, value = list, strings.TrimPrefix(c[list]+"\n"+value, "\n")
		}
		c[key] = value
	}
	maps.DeleteFunc(c, func(_, value string) bool { return value == "" || value == "null" })
	return c
}

var (
	quotedEscapes = strings.NewReplacer(`\\`, `\`, `\"`, `"`, `\n`, "\n")
	bareEscapes   = strings.NewReplacer(`\\`, `\`, `\;`, ";", `\#`, "#")
	comment       = regexp.MustCompile(`(^|[^\\])[;#].*`)
	variable      = regexp.MustCompile(`\\?\$\{[^${}?]+\??\}`)
)

func unquote(text string) string {
	text = strings.TrimSpace(text)
	if last := len(text) - 1; last > 0 && text[0] == text[last] && (text[0] == '"' || text[0] == '\'') {
		return quotedEscapes.Replace(text[1:last])
	}
	return bareEscapes.Replace(strings.TrimSpace(comment.ReplaceAllString(text, "$1")))
}

// expand fills in ${NAME}. As in npm, an unset variable stays as it is written, unless it is written ${NAME?}.
func expand(text string) string {
	return variable.ReplaceAllStringFunc(text, func(use string) string {
		if use[0] == '\\' {
			return use[1:]
		}
		name, optional := strings.CutSuffix(use[2:len(use)-1], "?")
		if value, set := os.LookupEnv(name); set || optional {
			return value
		}
		return use
	})
}
