package source

import "strings"

const (
	plainInShell = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789@/._-+,:="
	// inVersionRange are plain between double quotes, which Windows' cmd takes too.
	inVersionRange = "^~<>|* "
)

// Command is a command line to paste into a shell, in which each word stays one word of plain text.
func Command(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = word
		switch {
		// zsh expands a word that starts with "=".
		case word != "" && word[0] != '=' && strings.Trim(word, plainInShell) == "":
		case word != "" && strings.Trim(word, plainInShell+inVersionRange) == "":
			quoted[i] = `"` + word + `"`
		default:
			quoted[i] = "'" + strings.ReplaceAll(Printable(word), "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
