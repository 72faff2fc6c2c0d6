package org.wxosgi.bench;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import wx.core.Ui;
import wx.core.ext.ObjectRegistry;
import wx.core.ext.Scope;
import wx.core.ext.Transfer;
import wx.gdi.Brush;
import wx.gdi.Colour;
import wx.widgets.Frame;
import wx.widgets.data.ListCtrl;

/** Runs the named cases, and prints a line for each sample: a name, and nanoseconds. */
public final class Ours {
    private Ours() {}

    public static void main(String[] cases) throws RunnerException {
        Ui ui = Scope.open("bench").ui();
        for (String name : cases) {
            switch (name) {
                case "scale" -> {
                    sample("scale.reference", 2, () -> meanTimeOfEachObject(ui, 100_000, 10));
                    sample("scale", 2, () -> meanTimeOfEachObject(ui, 1_000_000, 3));
                }
                case "list" -> {
                    sample("list.reference", 5, () -> ui.call(() -> timeToOpenList(1_000)));
                    sample("list", 5, () -> ui.call(() -> timeToOpenList(1_000_000)));
                }
                default -> runJmh(name);
            }
        }
        System.exit(0);
    }

    private static void runJmh(String name) throws RunnerException {
        System.setProperty("jmh.executor", "CUSTOM");
        System.setProperty("jmh.executor.class", UiExecutor.class.getName());
        // The driver forks, so that it can put the peers in between.
        RunResult result = new Runner(new OptionsBuilder()
                        .include("Calls\\." + name + "$")
                        .forks(0)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        // A widget takes so long that its Java code is compiled only after seconds.
                        .warmupIterations(name.equals("widget") ? 32 : 4)
                        .warmupTime(TimeValue.milliseconds(250))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(100))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        result.getAggregatedResult()
                .getIterationResults()
                .forEach(round ->
                        System.out.println(name + " " + round.getPrimaryResult().getScore()));
    }

    /** The first run is the warm-up. */
    private static void sample(String name, int count, LongSupplier nanoseconds) {
        long[] samples = LongStream.generate(nanoseconds).limit(count + 1L).toArray();
        Arrays.stream(samples, 1, samples.length).forEach(sample -> System.out.println(name + " " + sample));
    }

    /** Several times over, since what one run pays the collector depends on the moment at which that strikes. */
    private static long meanTimeOfEachObject(Ui ui, int count, int runs) {
        return LongStream.generate(() -> ui.call(() -> timeOfEachObject(count)))
                        .limit(runs)
                        .sum()
                / runs;
    }

    private static long timeOfEachObject(int count) {
        ObjectRegistry registry = ObjectRegistry.instance();
        var brushes = new Brush[count];
        long start = System.nanoTime();
        Arrays.setAll(brushes, index -> new Brush(Colour.BLACK));
        for (Brush brush : brushes) {
            if (!brush.equals(registry.wrap(registry.addressOf(brush, Brush.class), Brush.class, Transfer.NONE))) {
                throw new AssertionError("The registry gave another wrapper");
            }
        }
        Arrays.stream(brushes).forEach(Brush::close);
        return (System.nanoTime() - start) / count;
    }

    private static long timeToOpenList(int rows) {
        long start = System.nanoTime();
        var frame = new Frame(null, "list");
        var list = new ListCtrl(frame, ListCtrl.LC_REPORT | ListCtrl.LC_VIRTUAL) {
            @Override
            protected String onGetItemText(int item, int column) {
                return "row " + item;
            }
        };
        list.appendColumn("Row");
        list.setItemCount(rows);
        frame.show();
        frame.capture().close();
        long time = System.nanoTime() - start;
        frame.destroy();
        return time;
    }
}
