package dev.sheaf.core.assemble;

import dev.sheaf.api.assemble.ResourceDraft;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.MediaType;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.core.model.ResourceShop;
import dev.sheaf.core.model.SitePage;
import org.jspecify.annotations.Nullable;

/** A resource that a generator gave to a draft. */
final class AddedResource implements ResourceDraft {
    private final String path;
    private final MediaType mediaType;
    private final Body body;
    /** Where it is published, if not in its page's folder. */
    private final @Nullable String ownPath;

    private String name;
    private String title;
    private Params params = Params.EMPTY;

    AddedResource(String path, MediaType mediaType, Body body, @Nullable String ownPath) {
        this.path = UrlPaths.join(path);
        this.mediaType = mediaType;
        this.body = body;
        this.ownPath = ownPath;
        name = this.path;
        title = this.path;
    }

    Resource build(ResourceShop shop, SitePage page) {
        return (ownPath == null ? shop.inFolder(page, path) : shop.at(ownPath))
                .name(name)
                .title(title)
                .params(params)
                .mediaType(mediaType)
                .build(body);
    }

    @Override
    public String fileName() {
        return path;
    }

    @Override
    public void name(String value) {
        name = value;
    }

    @Override
    public void title(String value) {
        title = value;
    }

    @Override
    public Params params() {
        return params;
    }

    @Override
    public void params(Params value) {
        params = value;
    }
}
