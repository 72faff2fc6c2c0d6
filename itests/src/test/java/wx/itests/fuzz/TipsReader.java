package wx.itests.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import wx.core.ext.Scope;
import wx.dialogs.TipProvider;
import wx.dialogs.internal.ScopedDialogs;

/** A file of tips, which wx's provider goes through from some line on. */
final class TipsReader extends Reader {
    private static final List<byte[]> SEEDS = Encoded.seedsOf(
            "# Größe\nA tip of 100%\n\n_(\"A \\\"translated\\\" tip\")\n  indented\n", "One\r\n#\r\nTwo, at the café");

    @Override
    List<byte[]> seeds() {
        return SEEDS;
    }

    @Override
    List<String> tokens() {
        return Encoded.withTokens("#", "_(\"", "\")", "\\\"", "\\", "%s", "%n", "_(\"\")\n");
    }

    @Override
    Set<Class<? extends Exception>> refusals() {
        return Set.of(UncheckedIOException.class);
    }

    @Override
    void read(byte[] input, Scope scope, Path folder) throws IOException {
        Path file = Files.write(folder.resolve("tips.txt"), input);
        var dialogs = new ScopedDialogs(scope);
        int first = input.length % 7;
        TipProvider tips = Encoded.nameFor(input, SEEDS)
                .map(encoding -> dialogs.createFileTipProvider(file, first, encoding))
                .orElseGet(() -> dialogs.createFileTipProvider(file, first));
        scope.ui().run(() -> {
            for (int count = 0; count < 10; count++) {
                tips.getTip();
            }
        });
    }
}
