package look

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/assets"
)

// Icon is the application's icon.
func Icon() fyne.Resource { return fyne.NewStaticResource("mapview.svg", assets.Icon) }
