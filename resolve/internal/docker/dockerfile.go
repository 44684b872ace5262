// Package docker reads what a Dockerfile puts into its image, and what an ignore file keeps out of an upload.
package docker

import (
	"encoding/json"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
)

// Stage is one FROM of a Dockerfile, with all that it inherits from an earlier one.
type Stage struct {
	// Dir is its last WORKDIR.
	Dir    string
	Copies []Copy
	// Installs are the commands that install the project's packages, and Prunes is the last one if it leaves out those for development.
	Installs []source.Span
	Prunes   source.Span
	// Builds reports a command that may make any file, and IsOpaque something that may even install packages unseen.
	Builds, IsOpaque bool

	name         string
	isProduction bool
}

// Copy is one source of a COPY or an ADD.
type Copy struct {
	// From is nil for the build's context. Source is a path in that stage, or from the context's top. Target is absolute.
	From           *Stage
	Source, Target string
	// IsIntoFolder reports that a file keeps its name under Target.
	IsIntoFolder bool
	At           source.Span
}

// Read gives the last stage, which is the image. It is nil for a file that has none.
func Read(text *source.File) (last *Stage) {
	var stages []*Stage
	named := func(name string) *Stage {
		for i, s := range stages {
			if name == strconv.Itoa(i) || name != "" && strings.EqualFold(s.name, name) {
				return s
			}
		}
		return nil
	}
	for at, line := range scripts.LinesOf(text) {
		instruction, flags, words := split(line)
		switch {
		case len(words) == 0:
		case instruction == "FROM":
			last = newStage(named(words[0]), words)
			stages = append(stages, last)
		case last == nil:
		case instruction == "WORKDIR":
			last.Dir, last.IsOpaque = last.path(words[0]), last.IsOpaque || strings.Contains(words[0], "$")
		case instruction == "ENV":
			last.isProduction = last.isProduction || production.MatchString(line)
		case instruction == "COPY", instruction == "ADD":
			from := named(flags["--from"])
			last.IsOpaque = last.IsOpaque || strings.ContainsAny(line, "$<") || flags["--from"] != "" && from == nil
			last.copy(from, words, at)
		case instruction == "RUN", instruction == "CMD", instruction == "ENTRYPOINT":
			last.run(strings.Join(words, " "), at)
		}
	}
	return last
}

func split(line string) (instruction string, flags map[string]string, words []string) {
	words, flags = strings.Fields(line), map[string]string{}
	if len(words) == 0 {
		return "", nil, nil
	}
	instruction, words = strings.ToUpper(words[0]), words[1:]
	for ; len(words) > 0 && strings.HasPrefix(words[0], "--"); words = words[1:] {
		name, value, _ := strings.Cut(words[0], "=")
		flags[name] = value
	}
	var list []string
	if json.Unmarshal([]byte(strings.Join(words, " ")), &list) == nil {
		words = list
	}
	return instruction, flags, words
}

var (
	plainBase  = regexp.MustCompile(`^(?:docker\.io/)?(?:library/)?(?:node|alpine|debian|ubuntu|oven/bun|gcr\.io/distroless/[\w-]+)(?:[:@]|$)`)
	production = regexp.MustCompile(`NODE_ENV[= ]+["']?production`)
	separators = regexp.MustCompile(`&&|\|\||;`)
	install    = regexp.MustCompile(`\b(?:npm|pnpm|yarn|bun)\b.*\s(?:ci|i|install|add|focus|prune|deploy)(?:\s|$)|\byarn(?:\s+-\S+)*\s*$`)
	global     = regexp.MustCompile(`\s(?:-g|--global|global)(?:\s|$)`)
	omitsDev   = regexp.MustCompile(`--(?:omit[= ]dev|only[= ]prod\w*|prod(?:uction)?(?:=true)?)(?:\s|$)|NODE_ENV=production`)
	keepsDev   = regexp.MustCompile(`--include[= ]dev|--prod(?:uction)?[= ]false|NODE_ENV=development`)
	ownScript  = regexp.MustCompile(`\.sh\b|\bmake\b|\b(?:tar|unzip|cp|mv|ln)\s|<<`)
	build      = regexp.MustCompile(`\b(?:build|compile|generate|tsc|bundle|run|npx)\b`)
)

func newStage(base *Stage, words []string) *Stage {
	s := &Stage{Dir: "/", IsOpaque: !plainBase.MatchString(words[0]) || strings.Contains(words[0], "onbuild")}
	if base != nil {
		*s = *base
		s.Copies, s.Installs = slices.Clip(s.Copies), slices.Clip(s.Installs)
	}
	if s.name = ""; len(words) == 3 {
		s.name = words[2]
	}
	return s
}

func (s *Stage) path(name string) string {
	if strings.HasPrefix(name, "/") {
		return path.Clean(name)
	}
	return path.Join(s.Dir, name)
}

func (s *Stage) copy(from *Stage, words []string, at source.Span) {
	target := words[len(words)-1]
	for _, name := range words[:len(words)-1] {
		isIntoFolder := len(words) > 2 || strings.HasSuffix(target, "/") || s.path(target) == s.Dir
		s.Copies = append(s.Copies, Copy{from, path.Join("/", name), s.path(target), isIntoFolder, at})
	}
}

func (s *Stage) run(line string, at source.Span) {
	s.IsOpaque, s.Builds = s.IsOpaque || ownScript.MatchString(line), s.Builds || build.MatchString(line)
	for _, command := range separators.Split(line, -1) {
		if !install.MatchString(command) || global.MatchString(command) {
			continue
		}
		s.Installs, s.Prunes = append(s.Installs, at), source.Span{}
		if omitsDev.MatchString(command) || s.isProduction && !keepsDev.MatchString(command) {
			s.Prunes = at
		}
	}
}

// origin is the path in the copy's source that becomes one in the image. It is empty if none does.
func (c Copy) origin(file string) string {
	if !tree.Within(c.Target, file) {
		return ""
	}
	inside := tree.Rel(c.Target, file)
	if isMatch, _ := path.Match(path.Base(c.Source), inside); isMatch && c.IsIntoFolder {
		return path.Join(path.Dir(c.Source), inside)
	}
	return path.Join(c.Source, inside)
}

// Origin is one way by which a path may get into the image.
type Origin struct {
	// Stage is where it has that Path. It is nil for the build's context.
	Stage *Stage
	Path  string
}

// Origins follows a path of the stage back through each COPY that may bring it. The first is the stage itself.
func (s *Stage) Origins(file string) []Origin {
	const most = 1000
	origins := []Origin{{s, file}}
	for i := 0; i < len(origins) && len(origins) < most; i++ {
		if origins[i].Stage == nil {
			continue
		}
		for _, c := range origins[i].Stage.Copies {
			if name := c.origin(origins[i].Path); name != "" && !slices.Contains(origins, Origin{c.From, name}) {
				origins = append(origins, Origin{c.From, name})
			}
		}
	}
	return origins
}
