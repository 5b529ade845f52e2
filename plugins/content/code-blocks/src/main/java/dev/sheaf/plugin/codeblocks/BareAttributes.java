package dev.sheaf.plugin.codeblocks;

import dev.sheaf.plugin.markdown.api.BlockSyntax;

/** Has Markdown read {@code title="a.py"} without braces, and {@code rust,ignore} as Rust. */
final class BareAttributes implements BlockSyntax {
    @Override
    public boolean readsBareAttributes() {
        return true;
    }
}
