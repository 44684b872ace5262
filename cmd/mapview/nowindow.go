//go:build !cgo

package main

import "errors"

func (*app) openWindowAt(windowPlace) error {
	return withoutWindow(errors.New("this build of mapview has no window"))
}
