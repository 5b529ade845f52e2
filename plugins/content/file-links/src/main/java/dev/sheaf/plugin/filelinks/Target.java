package dev.sheaf.plugin.filelinks;

import dev.sheaf.api.model.Page;

/** Where a link should lead, in a form that can be compared from build to build. */
sealed interface Target {
    /** The link from the host's root. Asking publishes a bundle's file. */
    String url();

    /** A page or a static file. */
    record Address(String url) implements Target {}

    /** The resource at a position in a page's bundle. */
    record BundledFile(Page owner, int position) implements Target {
        @Override
        public String url() {
            return owner.resources().get(position).relPermalink();
        }
    }
}
