package trace

// Side is where a program's code runs.
type Side string

// The sides. TypesSide is for what TypeScript only checks.
const (
	BrowserSide Side = "browser"
	ServerSide  Side = "server"
	EdgeSide    Side = "edge"
	NativeSide  Side = "native"
	TypesSide   Side = "types"
)
