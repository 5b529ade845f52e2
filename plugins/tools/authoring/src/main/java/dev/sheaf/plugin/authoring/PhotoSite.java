package dev.sheaf.plugin.authoring;

import java.util.Map;

/** What {@code sheaf new site --photos} writes. */
final class PhotoSite {
    /** By format, with places for the base URL, the title and the photos' folder. */
    static final Map<String, String> CONFIGS = Map.of("toml", """
            baseURL = "%s" # where the site will be published
            title = "%s"
            theme = "portfolio"
            # copyright = "© Your Name"
            # params.description = "A line under the title"

            [plugins]
            enable = [
              "library",
              # "photo-map", # a map, which publishes where the photos were taken
            ]

            # Only resized copies are published, without their positions. Remove a # to change that.
            [library]
            # minRating = 3 # leave out photos with fewer stars
            # originals = true # offer each original for download
            # zip = true # offer each album as a ZIP file
            # watermark = "© Your Name"

            # Your own pages, such as about.md.
            [[module.mounts]]
            source = "content"
            target = "content"

            # Your photos. Sheaf only reads this folder.
            [[module.mounts]]
            source = "%s"
            target = "content"
            """, "yaml", """
            baseURL: "%s" # where the site will be published
            title: "%s"
            theme: portfolio
            # copyright: "© Your Name"
            # params: {description: "A line under the title"}

            plugins:
              enable:
                - library
                # - photo-map # a map, which publishes where the photos were taken

            # Only resized copies are published, without their positions. Remove a # to change that.
            library:
              minRating: 0 # leave out photos with fewer stars
              # originals: true # offer each original for download
              # zip: true # offer each album as a ZIP file
              # watermark: "© Your Name"

            module:
              mounts:
                # Your own pages, such as about.md.
                - source: content
                  target: content
                # Your photos. Sheaf only reads this folder.
                - source: "%s"
                  target: content
            """, "json", """
            {
              "baseURL": "%s",
              "title": "%s",
              "theme": "portfolio",
              "plugins": {"enable": ["library"]},
              "library": {"minRating": 0, "originals": false, "zip": false},
              "module": {
                "mounts": [
                  {"source": "content", "target": "content"},
                  {"source": "%s", "target": "content"}
                ]
              }
            }
            """);

    static final String ABOUT = """
            ---
            title: About
            draft: true
            ---

            Say who you are and how to reach you. Then remove the line `draft: true`, and the page appears in the menu.
            """;

    private PhotoSite() {}
}
