//go:build !cgo

package main

import "errors"

func (*app) openWindow() error {
	return errors.New(`this build of mapview has no window; "mapview --help" lists the commands that work in a terminal`)
}
