package lesson

import (
	"errors"

	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// FromTrace writes a lesson that holds just the files that a trace touched.
func FromTrace(*resolve.Resolver, *trace.Trace) ([]byte, error) { return nil, errors.ErrUnsupported }
