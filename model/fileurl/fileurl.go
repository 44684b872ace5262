// Package fileurl converts between paths and URLs as Node and browsers do. Almost every URL that a resolver
// meets is plain, so each function tries string operations before the full parser.
package fileurl

import (
	"errors"
	neturl "net/url"
	"path"
	"runtime"
	"strings"
	"unicode/utf8"

	"github.com/nlnwa/whatwg-url/url"
)

const (
	scheme = "file://"
	// On Windows a URL's host is that of a network path, which a tree keeps below shares.
	onWindows = runtime.GOOS == "windows"
	shares    = "/UNC/"
)

// FromPath is Node's pathToFileURL. Node 18 keeps brackets, and the few characters that came with them.
func FromPath(name string, keepBrackets bool) string {
	const hex = "0123456789ABCDEF"
	if onWindows && strings.HasPrefix(name, shares) {
		name = name[len(shares):]
	}
	if isPlain(name) && !strings.Contains(name, "~") {
		return scheme + name
	}
	out := []byte(scheme)
	for _, c := range []byte(name) {
		if c <= ' ' || c >= 0x7F || strings.IndexByte("\"#%<>?\\`{}", c) >= 0 || !keepBrackets && strings.IndexByte("[]^|~", c) >= 0 {
			out = append(out, '%', hex[c>>4], hex[c&15])
		} else {
			out = append(out, c)
		}
	}
	return string(out)
}

// OfFolder is the URL of a folder, with its final slash.
func OfFolder(dir string) string { return FromPath(strings.TrimSuffix(dir, "/")+"/", false) }

// The ways in which a URL can fail to be a path.
var (
	ErrScheme    = errors.New("is not a file: URL")
	ErrHost      = errors.New("names a host, which a file: URL may not")
	ErrSlash     = errors.New(`has an encoded "/"`)
	ErrBadEscape = errors.New(`has a "%" that starts no valid escape`)
)

// Split cuts the query and the fragment off a URL.
func Split(href string) (bare, suffix string) {
	if at := strings.IndexAny(href, "?#"); at >= 0 {
		return href[:at], href[at:]
	}
	return href, ""
}

// ToPath is Node's fileURLToPath, for a URL in normal form.
func ToPath(href string) (string, error) {
	bare, _ := Split(href)
	name, isFile := strings.CutPrefix(bare, scheme)
	if onWindows && !strings.HasPrefix(name, "/") {
		name = shares + name
	}
	switch {
	case !isFile:
		return "", ErrScheme
	case !strings.HasPrefix(name, "/"):
		return "", ErrHost
	case !strings.Contains(name, "%"):
		return name, nil
	case strings.Contains(strings.ToUpper(name), "%2F"):
		return "", ErrSlash
	}
	name, err := neturl.PathUnescape(name)
	if err != nil || !utf8.ValidString(name) {
		return "", ErrBadEscape
	}
	return name, nil
}

// IsFile reports whether a URL in normal form is a file's.
func IsFile(href string) bool { return strings.HasPrefix(href, "file:") }

// HasEncodedSeparator reports whether text holds %2F or %5C.
func HasEncodedSeparator(text string) bool {
	if !strings.Contains(text, "%") {
		return false
	}
	text = strings.ToUpper(text)
	return strings.Contains(text, "%2F") || strings.Contains(text, "%5C")
}

// Parse gives an absolute URL in normal form.
func Parse(text string) (href string, ok bool) {
	if !strings.Contains(text, ":") {
		return "", false
	}
	if name, isFile := strings.CutPrefix(text, scheme+"/"); isFile && isPlain(name) && !hasDotSegment("/"+name) {
		return text, true
	}
	parsed, err := url.Parse(text)
	if err != nil {
		return "", false
	}
	return parsed.Href(false), true
}

// Join resolves a reference against a base URL in normal form.
func Join(base, reference string) (href string, ok bool) {
	if strings.HasPrefix(base, scheme+"/") && !strings.ContainsAny(base[len(scheme):], "?#:") && isPlain(reference) && !strings.Contains(reference, "//") {
		dir := base[:strings.LastIndexByte(base, '/')+1]
		if rest, below := strings.CutPrefix(reference, "./"); below && !hasDotSegment("/"+rest) {
			return dir + rest, true
		}
		if last := path.Base(reference); strings.HasPrefix(reference, "../") && last != "." && last != ".." &&
			!strings.HasSuffix(reference, "/") && !strings.Contains(dir[len(scheme):], "//") {
			return scheme + path.Join(dir[len(scheme):], reference), true
		}
	}
	parsed, err := url.ParseRef(base, reference)
	if err != nil {
		return "", false
	}
	return parsed.Href(false), true
}

func hasDotSegment(name string) bool {
	return strings.Contains(name, "/./") || strings.Contains(name, "/../") || strings.HasSuffix(name, "/.") || strings.HasSuffix(name, "/..")
}

var plain = func() (table [256]bool) {
	for _, c := range []byte("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/._-@+=,*$!&'();~") {
		table[c] = true
	}
	return table
}()

// isPlain reports whether a URL parser would leave every character of a path as it is.
func isPlain(text string) bool {
	for i := range len(text) {
		if !plain[text[i]] {
			return false
		}
	}
	return true
}
