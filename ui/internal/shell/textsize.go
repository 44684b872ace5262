package shell

import (
	"cmp"
	"os"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/internal/prefs"
)

// Text sizes are in percent.
const smallestText, usualText, largestText, textStep = 70, 100, 200, 10

// scaleVariable is the only way to Fyne's scale from code. Fyne reads it again on each change of theme.
const scaleVariable = "FYNE_SCALE"

// usersScale is what the user has asked of every Fyne application.
func usersScale() float64 {
	scale, _ := strconv.ParseFloat(os.Getenv(scaleVariable), 64) // Fyne takes any other text for no scale too.
	return cmp.Or(max(scale, 0), float64(fyne.CurrentApp().Settings().Scale()), 1)
}

func (sh *Shell) textSize() int {
	return min(max(cmp.Or(sh.state.Preferences.TextSize, usualText), smallestText), largestText)
}

func (sh *Shell) applyTextSize() {
	_ = os.Setenv(scaleVariable, strconv.FormatFloat(sh.usersScale*float64(sh.textSize())/usualText, 'f', 2, 64)) // The name is a valid one.
}

// setTextSize scales all that the window draws. The window itself keeps its size on the screen, where Fyne would scale that too.
func (sh *Shell) setTextSize(percent int) {
	window, before := sh.state.Window, sh.textSize()
	percent = min(max(percent, smallestText), largestText)
	sh.state.Prefer(func(v *prefs.Values) {
		if v.TextSize = percent; percent == usualText {
			v.TextSize = 0
		}
	})
	size, ratio := window.Canvas().Size(), float32(before)/float32(percent)
	sh.applyTextSize()
	sh.applyAppearance()
	sh.state.Dispatch(func() { window.Resize(fyne.NewSize(size.Width*ratio, size.Height*ratio)) })
}

func (sh *Shell) textSizeItems() []*fyne.MenuItem {
	return []*fyne.MenuItem{
		command("Larger Text", shortcut(fyne.KeyEqual), sh.enlargeText),
		command("Smaller Text", shortcut(fyne.KeyMinus), func() { sh.setTextSize(sh.textSize() - textStep) }),
		command("Usual Text Size", shortcut(fyne.Key0), func() { sh.setTextSize(usualText) }),
	}
}

func (sh *Shell) enlargeText() { sh.setTextSize(sh.textSize() + textStep) }
