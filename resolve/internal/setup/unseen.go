package setup

// The settings behind the refusals that have a fix of their own.
const (
	// BlockList, WatchFolders and AssetExts keep a file out of Metro's list of files.
	BlockList    = "resolver.blockList"
	WatchFolders = "watchFolders"
	AssetExts    = "resolver.assetExts"
	// ModuleScope keeps an import inside the source folder.
	ModuleScope = "ModuleScopePlugin"
	// NativeOnly keeps a module out of the bundle for the web.
	NativeOnly = "native-only module"
)

// Hides reports that the tool does not see the file at all, so that its search goes on to the next.
func (r Refusal) Hides() bool {
	return r.Setting == BlockList || r.Setting == WatchFolders || r.Setting == AssetExts
}
