package org.slabcheck.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.files.InputException;

class CommandTemplateTest {
    @Test
    void quotesGroupWordsAndBackslashesStay() {
        assertThat(CommandTemplate.parse(
                                "  \"C:\\my codes\\a.exe\" --to='{out}' '' \"it's\" 'a > b'\t$HOME *", "--solver")
                        .words())
                .containsExactly("C:\\my codes\\a.exe", "--to={out}", "", "it's", "a > b", "$HOME", "*");
    }

    @Test
    void aValueStaysInItsWordAndIsNotReadAgain() {
        assertThat(CommandTemplate.parse("run {name}.{cells} {out} {print}", "--solver")
                        .fill(Map.of("name", "a 'b' {out} $1\\", "cells", "8", "out", "my file")))
                .containsExactly("run", "a 'b' {out} $1\\.8", "my file", "{print}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "run {case} > {out} # no shell",
                "make && run {out}  # no shell",
                "run '{out}         # never closed",
                "run {case}         # needs {out}",
                "``                 # needs {out}"
            })
    void aCommandThatCannotWorkIsRefused(String command, String reason) {
        assertThatThrownBy(() -> CommandTemplate.parse(command, "--solver"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
