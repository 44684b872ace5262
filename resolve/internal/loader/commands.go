package loader

import (
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// OtherCommands lists the commands in the project's scripts that no dependency is known to have. They are no imports of their files.
func (l *Loader) OtherCommands() (commands []trace.Hop) {
	chooser := l.engine.Chooser()
	for _, file := range chooser.Programs().NamingFiles() {
		for _, named := range chooser.Finder().OtherCommandsIn(file) {
			q := trace.Query{Specifier: named.Specifier, From: file, Written: named.Kind, Profile: profile.Auto}
			commands = append(commands, trace.Hop{Query: q, At: named.At})
		}
	}
	return commands
}
