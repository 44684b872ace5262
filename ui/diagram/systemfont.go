package diagram

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font/opentype"
)

// eastAsianFonts start the file names of the fonts that Linux, macOS and Windows have for Chinese, Japanese and Korean.
var eastAsianFonts = []string{
	"notosanscjk-regular", "notosanscjk-vf", "sourcehansans", "wqy-", "droidsansfallback",
	"hiragino sans gb", "applesdgothicneo", "arial unicode", "msyh.", "yugothr", "msgothic", "malgun.",
}

// systemFonts are looked for when a name first needs one. Their files stay open, and are read a glyph at a time.
var systemFonts = sync.OnceValue(func() (fonts []*opentype.Font) {
	dirs := []string{"/usr/share/fonts", "/usr/local/share/fonts", "/System/Library/Fonts"}
	if windows := os.Getenv("WINDIR"); windows != "" {
		dirs = []string{filepath.Join(windows, "Fonts")}
	} else if home, err := os.UserHomeDir(); err == nil {
		dirs = append(dirs, filepath.Join(home, ".local/share/fonts"), filepath.Join(home, ".fonts"))
	}
	for _, dir := range dirs {
		// A folder or a font that cannot be read is one that the system does not have.
		_ = filepath.WalkDir(dir, func(file string, _ fs.DirEntry, _ error) error {
			name := strings.ToLower(filepath.Base(file))
			if slices.ContainsFunc(eastAsianFonts, func(start string) bool { return strings.HasPrefix(name, start) }) {
				if found, err := openFont(file); err == nil {
					fonts = append(fonts, found)
				}
			}
			return nil
		})
	}
	return fonts
})

func openFont(name string) (*opentype.Font, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	collection, err := opentype.ParseCollectionReaderAt(file)
	if err != nil {
		_ = file.Close() // Nothing was written.
		return nil, err
	}
	return collection.Font(0)
}

// fontFor is the typeface's own font, unless only one of the system's has the rune.
func (t *typeface) fontFor(r rune) *opentype.Font {
	has := func(f *opentype.Font) bool {
		index, err := f.GlyphIndex(nil, r)
		return err == nil && index != 0
	}
	if r > unicode.MaxLatin1 && !has(t.font) {
		if at := slices.IndexFunc(systemFonts(), has); at >= 0 {
			return systemFonts()[at]
		}
	}
	return t.font
}
