package tools

// bundlerReaders are the readers of the tools that build files and are not in readers.go.
func bundlerReaders() []*reader {
	return nil
}
