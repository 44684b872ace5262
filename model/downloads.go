package model

import "context"

// Downloads is the permission to download, which the projects of one question share.
type Downloads struct {
	// Context cancels the downloads.
	Context context.Context
	// Dir is the folder of this system in which the user works, for their npm configuration.
	Dir string
	// Progress, if set, is called from any goroutine when a download starts or ends.
	Progress func(Progress)
}

// Progress is the state of the downloads so far.
type Progress struct {
	// Package is the one that has just started or ended.
	Package       string
	Started, Done int
}
