// Node takes longer to find and link a file than to skip the functions that it does not call. The build for Node
// adds these imports to every subpath, so the code that the plugins share ends up in one file instead of twenty.
import '@timewords/plugin-humanize'
import '@timewords/plugin-humanize/mini'
import '@timewords/plugin-relative'
import '@timewords/plugin-relative/mini'
