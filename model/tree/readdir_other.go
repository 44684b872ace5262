//go:build !linux

package tree

func readDir(dir string) ([]Entry, error) { return readDirPortably(dir) }
