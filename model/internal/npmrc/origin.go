package npmrc

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/gitcmd"
)

// isUsersOwn reports that git tracks the project in dir but not its .npmrc. Of a project that was only unpacked
// somewhere inside a repository, git tracks nothing, and that says nothing about who wrote the file.
func isUsersOwn(ctx context.Context, dir string) bool {
	top, found := gitcmd.Top(dir)
	within, err := filepath.Rel(top, dir)
	if !found || err != nil {
		return false
	}
	isTracked := func(name string) (bool, error) {
		listing, err := gitcmd.In(ctx, top, "ls-files", "--", ":(literal,icase)"+filepath.ToSlash(filepath.Join(within, name))).Output()
		return len(listing) > 0, err
	}
	if tracked, err := isTracked(".npmrc"); tracked || err != nil {
		return false
	}
	hasManifest, _ := isTracked("package.json")
	return hasManifest || within == "."
}

// environment is this process's, without what npx or "npm run" may have copied into it from a revision's .npmrc.
func environment(ctx context.Context) []string {
	variables := os.Environ()
	home, _ := os.UserHomeDir()
	for _, dir := range slices.Compact([]string{os.Getenv("npm_config_local_prefix"), filepath.Dir(os.Getenv("npm_package_json"))}) {
		if !filepath.IsAbs(dir) || dir == home {
			continue
		}
		brought := read(filepath.Join(dir, ".npmrc"))
		if len(brought) == 0 || isUsersOwn(ctx, dir) {
			continue
		}
		keys := map[string]bool{}
		for key := range brought {
			keys[keyOfVariable(key)] = true
		}
		namesOtherFiles := keys["userconfig"] || keys["globalconfig"] || keys["prefix"]
		variables = slices.DeleteFunc(variables, func(variable string) bool {
			key, _ := settingIn(variable)
			return key != "" && (namesOtherFiles || keys[key])
		})
	}
	return variables
}

// settingIn gives the key and value of an npm_config_ variable, and no key for another.
func settingIn(variable string) (key, value string) {
	const prefix = "npm_config_"
	name, value, _ := strings.Cut(variable, "=")
	if len(name) <= len(prefix) || !strings.EqualFold(name[:len(prefix)], prefix) {
		return "", ""
	}
	return keyOfVariable(name[len(prefix):]), value
}

func keyOfVariable(name string) string {
	if strings.HasPrefix(name, "//") {
		return name
	}
	return strings.ToLower(name[:1] + strings.ReplaceAll(name[1:], "_", "-"))
}
