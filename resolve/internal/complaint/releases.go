package complaint

import "slices"

// Setting is an option that a tool has only from some version on.
type Setting struct {
	Name  string `toml:"name"`
	Since string `toml:"since"`
	// Earlier is the fix for a version that lacks it. {names} stands for the list that it would have.
	Earlier string `toml:"earlier"`
}

// SettingNamed also gives the package whose version counts. That is empty for a setting which every version has.
func SettingNamed(name string) (setting Setting, pkg string) {
	// An error shows as a log is read.
	all, _ := tools()
	for _, t := range all {
		if at := slices.IndexFunc(t.Settings, func(s Setting) bool { return s.Name == name }); at >= 0 {
			return t.Settings[at], t.Package
		}
	}
	return Setting{}, ""
}

// NeedingOldNode lists the tools whose earlier versions crash under today's Node.
func NeedingOldNode() []*Tool {
	all, _ := tools()
	return slices.DeleteFunc(slices.Clone(all), func(t *Tool) bool { return t.NeedsOldOpenSSL == "" })
}

// IsOutputFolder is true of a name that some tool keeps for what it builds.
func IsOutputFolder(name string) bool {
	all, _ := tools()
	return slices.ContainsFunc(all, func(t *Tool) bool { return slices.Contains(t.Output, name) })
}
