package tree

import (
	"errors"
	"path"
	"path/filepath"
	"runtime"
	"strings"
)

const onWindows = runtime.GOOS == "windows"

// uncPrefix stands for the two backslashes of a Windows network path, which a clean path cannot hold.
const uncPrefix = "/UNC/"

// Volume is the drive or network share that a tree's path starts with, as in "/C:", or else empty.
// Windows' rules for paths apply wherever there is one, so that any system can hold a project from there.
func Volume(name string) string {
	if len(name) >= 3 && name[0] == '/' && hasDrive(name[1:]) {
		return name[:3]
	}
	if !onWindows || !strings.HasPrefix(name, uncPrefix) {
		return ""
	}
	host, rest, _ := strings.Cut(name[len(uncPrefix):], "/")
	share, _, _ := strings.Cut(rest, "/")
	if share == "" {
		return ""
	}
	return uncPrefix + host + "/" + share
}

// IsAbs reports whether name is an absolute path on the system that holds the folder dir.
func IsAbs(dir, name string) bool {
	return strings.HasPrefix(name, "/") || Volume(dir) != "" && (strings.HasPrefix(name, `\`) || hasDrive(name))
}

// FromOS turns a path of this system, absolute or relative to the folder dir of a tree, into a tree's path.
// A tree's path stays as it is.
func FromOS(dir, name string) string {
	if onWindows || hasDrive(name) || Volume(dir) != "" {
		name = strings.ReplaceAll(name, `\`, "/")
	}
	switch {
	case hasDrive(name):
		name = "/" + name
	case !path.IsAbs(name):
		return Below(dir, name)
	case onWindows && strings.HasPrefix(name, "//"):
		name = uncPrefix + name[2:]
	}
	if volume := Volume(name); len(volume) == len("/C:") {
		return onVolume(strings.ToUpper(volume), name[len(volume):])
	} else if volume != "" {
		return onVolume(volume, name[len(volume):])
	}
	if volume := Volume(dir); volume != "" {
		return onVolume(volume, name)
	}
	if isClean(name[1:]) {
		return name
	}
	return path.Clean(name)
}

// onVolume cleans a path in which ".." stops at the volume.
func onVolume(volume, name string) string {
	return strings.TrimSuffix(volume+path.Clean("/"+strings.ReplaceAll(name, `\`, "/")), "/")
}

// ToOS turns a tree's path into one of this system.
func ToOS(name string) string {
	if !onWindows {
		return name
	}
	if share, ok := strings.CutPrefix(name, uncPrefix); ok {
		name = "//" + share
	} else if name != "" && hasDrive(name[1:]) {
		name = name[1:3] + "/" + strings.TrimPrefix(name[3:], "/")
	}
	return filepath.FromSlash(name)
}

func hasDrive(name string) bool {
	return len(name) >= 2 && name[1] == ':' && 'a' <= name[0]|0x20 && name[0]|0x20 <= 'z' &&
		(len(name) == 2 || name[2] == '/' || name[2] == '\\')
}

// withBareDrives drops the slash before each drive letter in a message.
func withBareDrives(message string) string {
	words := strings.Split(message, " /")
	var out strings.Builder
	for i, word := range words {
		if i > 0 && hasDrive(word) {
			out.WriteString(" ")
		} else if i > 0 {
			out.WriteString(" /")
		}
		out.WriteString(word)
	}
	return out.String()
}

// aboveVolumes reports whether a path is one of the folders that exist only to hold Windows' drives and shares.
func aboveVolumes(name string) bool {
	return onWindows && (name == "/" || strings.HasPrefix(name+"/", uncPrefix) && strings.Count(name, "/") <= 2)
}

var errOtherHost = errors.New("it is on another machine, which mapview does not contact")

// isOtherHost reports whether a path is that of a host, other than the one of the volume home.
// Windows would sign in there to look for a file, so a stranger's import or link must not lead to one.
func isOtherHost(home, name string) bool {
	return home != "" && Parent(name)+"/" == uncPrefix && !Within(name, home)
}
