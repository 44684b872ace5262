package static

import (
	"errors"
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

var decimal = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[+-]?((\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|Infinity)$`) })

// numberWritten reads a literal. It fails on a BigInt, and on an integer of more than 64 bits that is not decimal.
func numberWritten(text string) (float64, bool) {
	text = strings.ReplaceAll(text, "_", "")
	if whole, err := strconv.ParseUint(text, 0, 64); err == nil {
		return float64(whole), true
	}
	n, err := strconv.ParseFloat(text, 64)
	return n, err == nil
}

// numberIn is the conversion of a string. It fails where mapview does not know the result.
func numberIn(text string) (float64, bool) {
	switch text = strings.TrimFunc(text, isSpace); {
	case text == "":
		return 0, true
	case decimal().MatchString(text):
		n, err := strconv.ParseFloat(text, 64)
		return n, err == nil || errors.Is(err, strconv.ErrRange)
	}
	return math.NaN(), text[0] != '0'
}

// isSpace is true of what String.prototype.trim takes away.
func isSpace(r rune) bool {
	return r >= '\u2000' && r <= '\u200a' || strings.ContainsRune("\t\n\v\f\r \u00a0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff", r)
}

func (v Value) asNumber() (float64, bool) {
	switch v.Kind {
	case Number, Bool, Null:
		return v.number, true
	case Undefined:
		return math.NaN(), true
	case String:
		return numberIn(v.text)
	}
	return 0, false
}

// numberAsText follows https://tc39.es/ecma262/#sec-numeric-types-number-tostring.
func numberAsText(n float64) string {
	switch size := math.Abs(n); {
	case n == 0:
		return "0"
	case math.IsInf(n, 1):
		return "Infinity"
	case math.IsInf(n, -1):
		return "-Infinity"
	case size >= 1e21 || size < 1e-6:
		return strings.Replace(strconv.FormatFloat(n, 'e', -1, 64), "e-0", "e-", 1)
	}
	return strconv.FormatFloat(n, 'f', -1, 64)
}

// asInt32 is the conversion that the bitwise operators make.
func asInt32(n float64) int32 {
	if math.IsNaN(n) || math.IsInf(n, 0) {
		return 0
	}
	return int32(int64(math.Mod(n, 1<<32)))
}

// asIndex reads a key that names an item of an array or a character of a string.
func asIndex(key string) (int, bool) {
	if key == "" || key[0] < '0' || key[0] > '9' || key[0] == '0' && key != "0" {
		return 0, false
	}
	index, err := strconv.Atoi(key)
	return index, err == nil && uint64(index) < math.MaxUint32
}
