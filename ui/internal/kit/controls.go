package kit

import (
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/internal/look"
)

// Tab is a word that is underlined while its page is in front.
type Tab struct {
	widget.BaseWidget
	title     string
	label     *Label
	underline *Fill
	onTap     func()
}

// NewTab makes a tab that is not in front.
func NewTab(title string, onTap func()) *Tab {
	t := &Tab{title: title, label: NewLabel(), underline: NewFill(look.Accent), onTap: onTap}
	t.ExtendBaseWidget(t)
	t.SetActive(false)
	return t
}

// SetActive says whether the tab's page is in front.
func (t *Tab) SetActive(active bool) {
	t.underline.Hidden = !active
	if active {
		t.label.Set(Strong(t.title).In(look.Accent))
	} else {
		t.label.Set(Strong(t.title).In(look.Muted))
	}
	t.Refresh()
}

// Tapped implements fyne.Tappable.
func (t *Tab) Tapped(*fyne.PointEvent) { t.onTap() }

// Cursor implements desktop.Cursorable.
func (t *Tab) Cursor() desktop.Cursor { return desktop.PointerCursor }

// CreateRenderer implements fyne.Widget.
func (t *Tab) CreateRenderer() fyne.WidgetRenderer {
	t.underline.box.SetMinSize(fyne.NewSize(0, 2))
	return widget.NewSimpleRenderer(container.NewStack(Pad(4, 6, t.label), container.NewBorder(nil, t.underline, nil, nil)))
}

// NewPicker makes a button that drops a menu, which is made afresh each time.
func NewPicker(label string, items func() []*fyne.MenuItem) *widget.Button {
	button := &widget.Button{Text: label, Icon: theme.MenuDropDownIcon(), IconPlacement: widget.ButtonIconTrailingText}
	button.OnTapped = func() {
		c := fyne.CurrentApp().Driver().CanvasForObject(button)
		widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", items()...), c, fyne.NewPos(0, button.Size().Height+2), button)
	}
	return button
}

// Choice is a menu item with a tick.
func Choice(label string, ticked bool, choose func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Checked: ticked, Action: choose}
}

// Keys writes a shortcut as the system's users know it.
func Keys(shortcut fyne.KeyboardShortcut) string {
	modifier := "Ctrl+"
	if shortcut.Mod() == fyne.KeyModifierAlt {
		modifier = "Alt+"
	} else if runtime.GOOS == "darwin" {
		modifier = "Cmd+"
	}
	if shortcut.Mod()&fyne.KeyModifierShift != 0 {
		modifier += "Shift+"
	}
	return modifier + strings.Replace(string(shortcut.Key()), "Return", "Enter", 1)
}
