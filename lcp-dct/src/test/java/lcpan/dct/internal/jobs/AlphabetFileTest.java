package lcpan.dct.internal.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import lcpan.core.Alphabet;
import lcpan.core.LcpException;
import lcpan.core.internal.io.input.Input;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlphabetFileTest {
    private static Alphabet read(String lines) {
        return AlphabetFile.read(Input.of(
                "letters", new ByteArrayInputStream(lines.replace('/', '\n').getBytes(UTF_8))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A 0 3/C 1 2/G 2 1/T 3 0/U 3 0/",
                "\uFEFF# DNA\r/a\t0\t3\r/c\t1\t2 # pyrimidine\r/\r/g\t2\t1\r/t\t3\t0\r/u\t3\r/",
                "\"A\",\"0\",\"3\"/C;1;2;/,,/ G , 2 , 1/T 3 0/t 3 0/U 3 0"
            })
    void dnaCanBeWrittenInSeveralWays(String lines) {
        assertThat(read(lines)).isEqualTo(Alphabet.DNA);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            letter code/A 0/C 1  | line 1: 'letter code' is not a letter
            A 0/C 127            | line 2: the code '127' is too large
            A 0/C 99999999999    | line 2: the code '99999999999' is too large
            A 0/C 1/A 2          | line 3: 'A' has another code
            A 0/> 1              | line 2: '>' cannot be a letter
            A 0 1/B 0 0/C 1 0    | line 2: the code 0 has another complement
            A 0 1/C 1            | all codes need a complement, or none
            A 0 1/C 1 2          | the complement 2 is no letter's code
            A 0/C 0              | at least two different codes
            """)
    void aFaultIsNamed(String lines, String message) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(LcpException.class).hasMessageContaining(message);
    }
}
