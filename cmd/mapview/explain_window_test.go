package main

import (
	"io"
	"strings"
	"testing"
)

func TestTheWindowGetsTheLogAroundItsFirstError(t *testing.T) {
	const message = "Cannot find module 'a'"
	const failure = "Error: " + message + "\n    at /srv/main.js:1:1\n"
	noise := strings.Repeat("compiled one more file\n", 5000)
	around := func(log string) string {
		var read logCopy
		if _, err := io.WriteString(&read, log); err != nil {
			t.Fatal(err)
		}
		return read.around(message)
	}
	if got := around(failure); got != failure {
		t.Errorf("of a short log it gets %q", got)
	}
	if got := around(noise + failure + noise); !strings.Contains(got, failure) || len(got) > 10_000 {
		t.Errorf("of a long log it gets %d bytes, which have the error and its stack: %v", len(got), strings.Contains(got, failure))
	}
	if got := around(noise); got != "" {
		t.Errorf("of a log without the message it gets %d bytes", len(got))
	}
}
