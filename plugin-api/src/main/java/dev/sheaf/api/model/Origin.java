package dev.sheaf.api.model;

/** The path of the resource that a template made this one from. Imports are looked for beside it. */
public record Origin(String path) {
    /** The path that a resource's relative imports start from: its origin's, or else its own. */
    public static String pathOf(Resource resource) {
        return resource.find(Origin.class).map(Origin::path).orElseGet(resource::path);
    }
}
