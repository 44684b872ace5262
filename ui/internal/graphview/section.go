package graphview

import (
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/ui/internal/kit"
)

// section is a titled group of rows that the filter thins out.
type section struct {
	title string
	rows  []kit.Row
	// count stands beside the title while nothing is filtered out, where it is not the number of rows.
	count string
	// remark stands in for the rows if there are none. Without one, an empty section is left out.
	remark string
	// action, if set, follows the rows and is not counted.
	action *kit.Row
}

// rowsOf has the rows that hold a text, under their sections' titles.
func rowsOf(sections []section, text string) (rows []kit.Row) {
	wanted := strings.ToLower(text)
	for _, section := range sections {
		var kept []kit.Row
		for _, row := range section.rows {
			if wanted == "" || strings.Contains(strings.ToLower(row.String()), wanted) {
				kept = append(kept, row)
			}
		}
		if len(kept) > 0 {
			count := strconv.Itoa(len(kept))
			if section.count != "" && wanted == "" {
				count = section.count
			}
			rows = append(append(rows, kit.Heading(section.title, count)), kept...)
			if section.action != nil {
				rows = append(rows, *section.action)
			}
		} else if section.remark != "" && wanted == "" {
			rows = append(rows, kit.Heading(section.title, "0"), kit.Line(kit.Muted(section.remark)))
		}
	}
	if len(rows) == 0 && wanted != "" {
		rows = append(rows, kit.Line(kit.Muted("Nothing matches the filter.")))
	}
	return rows
}
