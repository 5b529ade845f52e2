package dev.sheaf.plugin.gallery.album;

import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.command.NewFiles;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.gallery.settings.SettingsFiles;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** {@code sheaf album new}. */
final class NewCommand implements Command {
    private final Config config;
    private final SettingsFiles settings;
    private final AlbumEditor editor;

    @Inject
    NewCommand(Config config, SettingsFiles settings, AlbumEditor editor) {
        this.config = config;
        this.settings = settings;
        this.editor = editor;
    }

    @Override
    public String name() {
        return "album new";
    }

    @Override
    public String description() {
        return "makes a content folder with album.yml and photos/";
    }

    @Override
    public String arguments() {
        return "FOLDER";
    }

    @Override
    public void run(CommandCall call) {
        if (call.arguments().size() != 1) {
            throw call.wrongCall("album new takes one folder", "as in: sheaf album new albums/bologna");
        }
        String contentDir = config.settings().string("contentDir", "content");
        Path content = config.siteFolder().resolve(contentDir).normalize();
        Path typed = call.workingFolder().resolve(call.arguments().get(0)).normalize();
        Path folder = typed.startsWith(content)
                ? typed
                : content.resolve(call.arguments().get(0)).normalize();
        if (!folder.startsWith(content) || folder.equals(content)) {
            throw call.wrongCall("an album must lie below " + contentDir, "as in: sheaf album new albums/bologna");
        }
        String path = FileNames.relative(content, folder);
        String shown = contentDir + "/" + path + "/";
        Location file = Location.of(shown + settings.albumFile(path));
        if (FileNames.first(folder, List.of(settings.albumFile(path))).isPresent()) {
            throw new SiteException(file, "this album exists already", "`sheaf album update` lists its new photos");
        }
        String name = UrlPaths.name(path).replaceAll("[-_]", " ");
        String title = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        String text = String.join(
                "\n",
                "---",
                "title: " + YamlText.quote(title),
                "album_date:",
                "properties:",
                "copyright:",
                "coverimage:",
                "creation_time: " + YamlText.quote(editor.now()),
                "modification_time:",
                "",
                "photos:",
                "",
                "hashes:",
                "");
        new NewFiles()
                .folder(settings.photoFolder(path))
                .text(settings.albumFile(path), text)
                .write(folder, shown);
        call.print("Wrote " + file + ". Put photos in " + shown + settings.photoFolder(path)
                + ", then run `sheaf album update`.");
        call.print(InitCommand.HOW_TO_ENABLE);
    }
}
