package tools

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// migrationReaders are the tools that run each file in some folders.
func migrationReaders() []*reader {
	return []*reader{
		{name: "Knex", packages: "knex", programs: "knex", configs: "knexfile.*", read: readKnex},
		{name: "Sequelize CLI", packages: "sequelize-cli", programs: "sequelize sequelize-cli", configs: ".sequelizerc", read: readSequelize},
	}
}

func readKnex(r *reading) []*Tool {
	file := r.namedOrFirstConfig(r.Flag("--knexfile"))
	if file == "" {
		return nil
	}
	// The file has one configuration, or one for each environment.
	configs := []static.Value{r.settings(file)}
	for _, entry := range configs[0].Entries() {
		configs = append(configs, entry.Value)
	}
	var dirs []string
	for _, kind := range []string{"migrations", "seeds"} {
		var named []string
		for _, config := range configs {
			named = append(named, paths(tree.Parent(file), config.Get(kind, "directory"))...)
		}
		if named == nil {
			named = []string{tree.Join(tree.Parent(file), kind)}
		}
		dirs = append(dirs, named...)
	}
	return r.runningFolders(dirs)
}

func readSequelize(r *reading) []*Tool {
	config := r.load(r.namedOrFirstConfig(r.Flag("--options-path")))
	var dirs []string
	for _, kind := range []string{"migrations", "seeders"} {
		dirs = append(dirs, r.path(cmp.Or(r.Flag("--"+kind+"-path"), config.Get(kind+"-path").Str(), kind)))
	}
	return r.runningFolders(dirs)
}

func (r *reading) runningFolders(dirs []string) []*Tool {
	var files []string
	slices.Sort(dirs)
	for _, dir := range slices.Compact(dirs) {
		for _, file := range r.sourcesUnder(dir) {
			if tree.Parent(file) == dir {
				files = append(files, file)
			}
		}
	}
	if files == nil {
		return nil
	}
	l := r.launchWith()
	if l.registrars = []string{cmp.Or(r.config, missing)}; slices.ContainsFunc(files, r.needsTranspiler) {
		l.hook = transpilerHook
	}
	t, _ := r.launched(Runs, l)
	t.Entries = append(t.Entries, files...)
	return []*Tool{t}
}
