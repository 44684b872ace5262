package tools

import (
	"path"
	"slices"

	"github.com/pelletier/go-toml/v2"

	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

func readWrangler(r *reading) []*Tool {
	file := r.firstFile(r.Dir, slices.Concat([]string{r.Flag("--config", "-c")}, r.reader.configNames())...)
	config, dir := r.wranglerConfig(file), r.Dir
	if file != "" {
		dir = path.Dir(file)
	}
	t := r.tool(Builds, "workerd")
	t.ConfigFile = file
	t.Before = r.table("alias", config.Get("alias"), setup.Exact, under(dir))
	t.provideVirtual("Cloudflare's runtime", t.At, "cloudflare:* __STATIC_CONTENT_MANIFEST")
	flags := written(config.Get("compatibility_flags"))
	if file == "" || isUnknown(config) || slices.ContainsFunc(flags, func(flag string) bool { return has(nodeCompatibility, flag) }) {
		t.amend(nil, nodeBuiltins())
	}
	r.enter(t, paths(dir, config.Get("main"))...)
	if operands := r.Operands("--config -c --env -e --name --port --outdir"); len(operands) == 2 && !isNoSource(operands[1]) {
		r.enter(t, r.path(operands[1]))
	}
	if config.Get("pages_build_output_dir").IsSet() || r.Has("pages") {
		t.claim(scanned(dir, "functions/**"))
	}
	r.holdEntries(t)
	return []*Tool{r.finish(t)}
}

const nodeCompatibility = "nodejs_compat nodejs_compat_v2 nodejs_als"

func (r *reading) wranglerConfig(file string) static.Value {
	m := r.machine()
	if file == "" {
		return static.Value{}
	}
	if path.Ext(file) != ".toml" {
		return m.Load(r.project.Files.At(file))
	}
	var config struct {
		Main  string            `toml:"main"`
		Flags []string          `toml:"compatibility_flags"`
		Pages string            `toml:"pages_build_output_dir"`
		Alias map[string]string `toml:"alias"`
	}
	const mostBytes = 64 << 10
	text, err := r.project.Settings(file, mostBytes)
	if err != nil || toml.Unmarshal([]byte(text.Text), &config) != nil {
		return m.Unknown("it is not valid TOML")
	}
	aliases := map[string]static.Value{}
	for key, target := range config.Alias {
		aliases[key] = static.Text(target)
	}
	options := map[string]static.Value{"compatibility_flags": m.Texts(config.Flags...), "alias": r.object(aliases)}
	for key, value := range map[string]string{"main": config.Main, "pages_build_output_dir": config.Pages} {
		if value != "" {
			options[key] = static.Text(value)
		}
	}
	return r.object(options)
}
