package changes

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sergi/go-diff/diffmatchpatch"
)

// Segment is a stretch of a row's text.
type Segment struct {
	Text string
	// Changed reports that the other side lacks it.
	Changed bool
}

// Marks splits both sides of a row into what they share and what changed. It compares whole words and numbers,
// so that 1.10 against 1.20 marks "10" and "20", not one digit.
func (r Row) Marks() (before, after []Segment) {
	var words []string
	codes := map[string]rune{}
	encode := func(text string) (encoded []rune) {
		for _, word := range splitWords(text) {
			if codes[word] == 0 {
				codes[word], words = firstCode+rune(len(words)), append(words, word)
			}
			encoded = append(encoded, codes[word])
		}
		return encoded
	}
	differ := diffmatchpatch.New()
	for _, diff := range differ.DiffCleanupSemantic(differ.DiffMainRunes(encode(r.Old), encode(r.New), false)) {
		var text strings.Builder
		for _, code := range diff.Text {
			text.WriteString(words[code-firstCode])
		}
		segment := Segment{Text: text.String(), Changed: diff.Type != diffmatchpatch.DiffEqual}
		if diff.Type != diffmatchpatch.DiffInsert {
			before = append(before, segment)
		}
		if diff.Type != diffmatchpatch.DiffDelete {
			after = append(after, segment)
		}
	}
	return before, after
}

// firstCode lies above the surrogates, so that every word's code survives as a character.
const firstCode = 0xE000

func splitWords(text string) []string {
	var words []string
	for text != "" {
		end := strings.IndexFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		switch end {
		case -1:
			end = len(text)
		case 0:
			_, end = utf8.DecodeRuneInString(text)
		}
		words, text = append(words, text[:end]), text[end:]
	}
	return words
}
