package dev.sheaf.plugin.menus.api;

import org.apiguardian.api.API;

/** An entry as a theme shows it whose menu has one level. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public record MenuLink(String name, String url) {}
