package org.freshet.local.cli;

import org.freshet.formats.LongCsv;
import org.freshet.local.cli.input.InputFiles;
import org.freshet.local.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Prints station,year,value as it would be imported.")
final class MaximaCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    private InputFiles files = new InputFiles();

    MaximaCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.print(LongCsv.write(files.readMaxima(terminal).series()));
    }
}
