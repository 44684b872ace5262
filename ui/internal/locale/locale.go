// Package locale keeps Fyne quiet about locales that name no language, such as the C.UTF-8 of most containers.
//
// Fyne reads the locale while it is initialised, before main, and logs what it cannot parse. Go initialises
// this package first, as long as it imports only os and strings: of the packages that are ready,
// it takes the first by import path, and Fyne has to wait for libraries that sort after this one.
package locale

import (
	"os"
	"strings"
)

// fallback outranks the other variables in Fyne's choice of a language.
const fallback = "LANGUAGE"

func init() {
	for _, name := range []string{fallback, "LC_ALL", "LC_MESSAGES", "LANG"} {
		if value := os.Getenv(name); value != "" {
			if language, _, _ := strings.Cut(value, "."); language == "C" || language == "POSIX" {
				_ = os.Setenv(fallback, "en") // A failure costs only the silence.
			}
			return
		}
	}
}
