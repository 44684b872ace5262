// Package integrity reads and checks the hashes that lockfiles and registries give for tarballs.
package integrity

import (
	"crypto"
	_ "crypto/sha1" // Old packages have no other hash.
	_ "crypto/sha256"
	_ "crypto/sha512"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"io"
	"strings"
)

var algorithms = map[string]crypto.Hash{"sha1": crypto.SHA1, "sha256": crypto.SHA256, "sha384": crypto.SHA384, "sha512": crypto.SHA512}

// ErrMismatch says that content is not what its hash promises.
var ErrMismatch = errors.New("its tarball does not match its integrity hash")

// Hash is one digest. The zero Hash stands for none.
type Hash struct {
	Algorithm string
	digest    string
}

// Parse gives the strongest hash in a Subresource Integrity string, or none if it understands none.
func Parse(text string) Hash {
	var strongest Hash
	for field := range strings.FieldsSeq(text) {
		field, _, _ = strings.Cut(field, "?")
		algorithm, encoded, _ := strings.Cut(field, "-")
		digest, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(encoded, "="))
		if h := checked(algorithm, digest, err); len(h.digest) > len(strongest.digest) {
			strongest = h
		}
	}
	return strongest
}

// FromHex reads a digest in hexadecimal, and gives none if it is not one of that algorithm.
func FromHex(algorithm, text string) Hash {
	digest, err := hex.DecodeString(text)
	return checked(algorithm, digest, err)
}

func checked(algorithm string, digest []byte, err error) Hash {
	if function, known := algorithms[algorithm]; err != nil || !known || len(digest) != function.Size() {
		return Hash{}
	}
	return Hash{Algorithm: algorithm, digest: string(digest)}
}

// Of is the SHA-512 of content.
func Of(content []byte) Hash {
	sum := crypto.SHA512.New()
	sum.Write(content)
	return Hash{Algorithm: "sha512", digest: string(sum.Sum(nil))}
}

// IsZero reports that there is no hash.
func (h Hash) IsZero() bool { return h.digest == "" }

// Hex is the digest in hexadecimal.
func (h Hash) Hex() string { return hex.EncodeToString([]byte(h.digest)) }

// String is the hash as in Subresource Integrity.
func (h Hash) String() string {
	return h.Algorithm + "-" + base64.StdEncoding.EncodeToString([]byte(h.digest))
}

// Check lets use read from r, reads what it has left over, and fails with ErrMismatch unless all of that has the hash.
func (h Hash) Check(r io.Reader, use func(io.Reader) error) error {
	if h.IsZero() {
		return ErrMismatch
	}
	sum := algorithms[h.Algorithm].New()
	if use != nil {
		if err := use(io.TeeReader(r, sum)); err != nil {
			return err
		}
	}
	if _, err := io.Copy(sum, r); err != nil {
		return err
	}
	if string(sum.Sum(nil)) != h.digest {
		return ErrMismatch
	}
	return nil
}
