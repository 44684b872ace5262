package lock

import (
	"encoding/base64"
	"encoding/hex"
	"strings"
)

// IsGit reports whether a range or a resolved address names a git repository.
func IsGit(reference string) bool {
	for _, prefix := range []string{"git+", "git:", "git@", "ssh:", "github:", "gitlab:", "bitbucket:", "gist:"} {
		if strings.HasPrefix(reference, prefix) {
			return true
		}
	}
	address, _, _ := strings.Cut(reference, "#")
	return IsURL(address) && strings.HasSuffix(address, ".git") || strings.HasPrefix(address, "https://codeload.github.com/")
}

// IsURL reports whether a range or a resolved address is a web address.
func IsURL(reference string) bool {
	return strings.HasPrefix(reference, "https://") || strings.HasPrefix(reference, "http://")
}

// IsArchive reports whether a local path names a tarball and not a folder.
func IsArchive(name string) bool {
	return strings.HasSuffix(name, ".tgz") || strings.HasSuffix(name, ".tar.gz") || strings.HasSuffix(name, ".tar")
}

// IntegrityOfSHA1 turns the bare hash that stands in for the integrity of an old package into one. It is empty for other text.
func IntegrityOfSHA1(digits string) string {
	if sum, err := hex.DecodeString(digits); err == nil && len(sum) == 20 {
		return "sha1-" + base64.StdEncoding.EncodeToString(sum)
	}
	return ""
}
