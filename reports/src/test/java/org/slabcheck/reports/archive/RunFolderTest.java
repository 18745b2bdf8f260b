package org.slabcheck.reports.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.files.AtomicFiles;

class RunFolderTest {
    @TempDir
    Path archive;

    @Test
    void runsThatStartTogetherGetFoldersOfTheirOwn() {
        List<RunFolder> folders = IntStream.range(0, 8)
                .parallel()
                .mapToObj(i -> RunFolder.createIn(archive))
                .toList();
        folders.forEach(RunFolder::close);
        assertThat(folders).extracting(RunFolder::path).doesNotHaveDuplicates();
    }

    @Test
    void aFolderServesOneRunAtATime() {
        try (RunFolder first = RunFolder.at(archive)) {
            assertThatThrownBy(() -> RunFolder.at(first.path())).hasMessageContaining("another run");
        }
        RunFolder.at(archive).close();
    }

    @Test
    void aUsersOwnPageIsNeverReplaced() {
        write("index.html");
        assertThatThrownBy(() -> RunFolder.at(archive)).hasMessageContaining("would be replaced");
    }

    @Test
    void clearingRemovesTheEarlierRunAndNothingElse() {
        write("run.json", "junit.xml", "allure-results/1-result.json", "notes.txt");
        try (RunFolder folder = RunFolder.at(archive)) {
            folder.clear();
        }
        assertThat(archive.resolve("allure-results")).isEmptyDirectory();
        assertThat(archive.resolve("junit.xml")).doesNotExist();
        assertThat(archive.resolve("notes.txt")).exists();
    }

    @Test
    void pruningKeepsTheNewestRunsAndThoseThatTheUserNamed() {
        write("published/run.json", "20260101-000000/run.json", "20260102-000000/run.json", "20260103-000000/run.json");
        assertThat(archive.resolve("20260103-000000/run.json").toFile().setLastModified(0))
                .isTrue();
        assertThat(RunFolder.prune(archive, 2)).isEqualTo(1);
        assertThat(archive.toFile().list()).containsOnly("published", "20260102-000000", "20260103-000000");
    }

    @Test
    void shardsCoverEveryScenarioOnce() {
        List<Integer> all = IntStream.range(0, 11).boxed().toList();
        for (int count = 1; count <= all.size(); count++) {
            int of = count;
            assertThat(IntStream.rangeClosed(1, of).boxed().flatMap(i -> new Shard(i, of).of(all, List.of()).stream()))
                    .isEqualTo(all);
        }
        assertThatThrownBy(() -> new Shard(1, 12).of(all, List.of())).hasMessageContaining("would be empty");
        assertThatThrownBy(() -> Shard.parse("0/4")).hasMessageContaining("from 1 to N");
    }

    private void write(String... names) {
        List.of(names).forEach(name -> AtomicFiles.write(archive.resolve(name), "text"));
    }

    @Test
    void shardsAreCutSoThatTheDearestCostsLeastAndNoneIsEmpty() {
        List<Long> costs = List.of(1L, 1L, 1L, 1L, 1L, 1L, 4L, 2L, 50L, 1L);
        assertThat(IntStream.rangeClosed(1, 3).mapToObj(i -> new Shard(i, 3).of(costs, costs)))
                .containsExactly(costs.subList(0, 8), List.of(50L), List.of(1L));
        List<Long> even = costs.subList(0, 8);
        assertThat(new Shard(2, 2).of(even, even)).containsExactly(4L, 2L);
        for (int count = 1; count <= costs.size(); count++) {
            List<Long> joined = new ArrayList<>();
            for (int i = 1; i <= count; i++) {
                assertThat(new Shard(i, count).of(costs, costs)).isNotEmpty();
                joined.addAll(new Shard(i, count).of(costs, costs));
            }
            assertThat(joined).isEqualTo(costs);
        }
    }
}
