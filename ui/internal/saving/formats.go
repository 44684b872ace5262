package saving

import (
	"io"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Format is one form of a report, as its command's --format has it. Write runs in the background.
type Format struct {
	Name, Extension string
	Write           func(io.Writer) error
}

// Text is a report as a terminal shows it.
func Text(text func() string) Format {
	return Format{"text", ".txt", func(w io.Writer) error {
		_, err := io.WriteString(w, text())
		return err
	}}
}

// JSON is a report for another program.
func JSON[T any](document func() T) Format {
	return Format{"JSON", ".json", func(w io.Writer) error { return report.WriteJSON(w, document()) }}
}

// Items has a menu item for each format of a report.
func Items(s *state.State, what string, formats ...Format) (items []*fyne.MenuItem) {
	for _, format := range formats {
		title := "Save the " + what + " as " + format.Name
		items = append(items, fyne.NewMenuItem(title+"…", func() { Ask(s, title, "mapview-"+what+format.Extension, format.Write) }))
	}
	return items
}
