package tools

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

const npsConfigs = "package-scripts.js package-scripts.cjs package-scripts.yml"

// npsFile has the scripts that nps runs in a package. It is empty for most.
func (f *Finder) npsFile(home string) string {
	if f.manifest(home).Declaration("nps") == nil {
		return ""
	}
	return f.firstFile(home, fileNames(npsConfigs)...)
}

// npsTasks lists those scripts under the names by which nps takes them, such as docs.build.
func (f *Finder) npsTasks(home string) (tasks []scripts.Line) {
	file := f.npsFile(home)
	if file == "" {
		return nil
	}
	var add func(name []string, v static.Value)
	add = func(name []string, v static.Value) {
		const mostTasks, mostNesting = 1000, 8
		switch {
		case len(tasks) >= mostTasks || len(name) > mostNesting:
		case v.Kind == static.String && !v.At.IsZero():
			tasks = append(tasks, scripts.Line{Name: strings.Join(name, "."), Text: v.Str(), At: v.At})
		case v.Package() == "nps-utils" && has("series crossEnv", v.Member()):
			for _, line := range v.Args() {
				add(name, line)
			}
		case v.Get("script").IsSet() && v.Kind == static.Object:
			add(name, v.Get("script"))
		default:
			for _, entry := range v.Entries() {
				if entry.Key != "description" {
					add(append(slices.Clip(name), entry.Key), entry.Value)
				}
			}
		}
	}
	r := f.newReading(&reader{name: "nps"}, home, scripts.Command{Dir: home}, "")
	add(nil, r.namingConfig(file).Get("scripts"))
	return tasks
}
