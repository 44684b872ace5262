package trial

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

var (
	// A key may have a colon too, as scripts.test:unit does, so a file is known by its extension.
	settingForm = regexp.MustCompile(`^(?:([^=:"]*(?:\.(?:jsonc?|[cm]?[jt]s)|rc)):)?((?:"[^"]*"|[^="])+)=(?s:(.*))$`)
	keyForm     = regexp.MustCompile(`"[^"]*"|[^."]+`)
)

// withSetting gives a key of a JSON file, or of a configuration's object literal, a value. An empty value takes the key out.
func withSetting(project *model.Project, dir, setting string) (*model.Project, error) {
	parts := settingForm.FindStringSubmatch(setting)
	if parts == nil || len(keyForm.FindAllString(parts[2], -1)) == 0 {
		return nil, errors.New("write it as KEY=VALUE or FILE:KEY=VALUE, as in tsconfig.json:compilerOptions.module=nodenext")
	}
	name, keys, value := tree.FromOS(dir, parts[1]), keyForm.FindAllString(parts[2], -1), parts[3]
	if parts[1] == "" {
		name = nearestManifest(project, dir)
	}
	for i, key := range keys {
		keys[i] = strings.Trim(key, `"`)
	}
	if value != "" && !jsontext.Value(value).IsValid() {
		value = strconv.Quote(value)
	}
	if !project.Files.At(name).IsFile() || !tree.Within(project.Root, name) || tree.InNodeModules(name) {
		return nil, &source.Error{Path: name, Cause: "the project has no such file of its own"}
	}
	file, err := project.Files.Text(name, manifest.MaxSize)
	if err != nil {
		return nil, err
	}
	text, err := resolve.WithSetting(file, keys, value)
	switch {
	case err != nil:
		return nil, err
	case text == file.Text:
		return nil, file.Errorf("it says that already")
	}
	return project.With(tree.Change{Path: name, Text: text})
}

func nearestManifest(project *model.Project, dir string) string {
	for at := range tree.Upward(dir) {
		if name := tree.Join(at, "package.json"); tree.Within(project.Root, at) && project.Files.At(name).IsFile() {
			return name
		}
	}
	return tree.Join(project.Root, "package.json")
}

var nodeForm = regexp.MustCompile(`^v?(\d+)(\.\d+){0,2}$`)

// withNode pins the version in .nvmrc, which comes before all else that names one.
func withNode(project *model.Project, version string, q trace.Query) (*model.Project, error) {
	parts := nodeForm.FindStringSubmatch(version)
	if parts == nil {
		return nil, errors.New("write a version as 22 or 20.19")
	}
	line, _ := strconv.Atoi(parts[1]) // Too many digits give the largest number.
	known := nodeLines()
	if line < slices.Min(known) || line > slices.Max(known) {
		return nil, fmt.Errorf("mapview has the rules of Node %d to %d", slices.Min(known), slices.Max(known))
	}
	if named := cmp.Or(strings.TrimPrefix(q.Profile, profile.Auto), project.Config.Profile); named != "" {
		return nil, fmt.Errorf("the profile %s, from --profile or %s, decides the rules whatever the Node", named, model.ConfigName)
	}
	return project.With(tree.Change{Path: ".nvmrc", Text: version + "\n"})
}

func nodeLines() (lines []int) {
	for _, name := range profile.Names() {
		if line, err := strconv.Atoi(strings.TrimPrefix(name, "node")); err == nil {
			lines = append(lines, line)
		}
	}
	return lines
}
