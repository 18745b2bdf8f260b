package org.slabcheck.reference.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.slabcheck.reference.check.Tables.text;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.files.InputException;

/** Each wrong input stands beside a sound one. */
class CheckTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x,u0/1e-6,1/3e-6,2          | x,u0/5e-4,1/9e-4,2           | --atol 1e-3              | false | The grids differ
            1e-6,1/3e-6,2               | 5e-4,1/9e-4,2                | --atol 1e-3              | false | The grids differ
            z,u0/1e-6,1/3e-6,2          | z,u0/5e-4,1/9e-4,2           | --atol 1e-3              | false | The grids differ
            x,u0/1e-6,1                 | x,u0/5e-4,1                  | --atol 1e-3              | false | The grids differ
            x,u0/1000.1,1/1000.2,2      | x,u0/1000.2,1/1000.3,2       | --rtol 1e-3              | false | The grids differ
            x,u0/0,1/1,2                | x,u0/0.2,1/1.2,2             | --atol 0.3               | false | The grids differ
            t,x,u0/1e-6,0,1/1e-6,1,2    | t,x,u0/5e-4,0,1/5e-4,1,2     | --atol 1e-3              | false | t may stray
            x,u0/0.167,1/0.5,2/0.833,3  | x,u0/0.16666667,1/0.5,2/0.83333333,3 | --rtol 1e-9      | true  | All 3 rows
            x,u0/1e-17,1/1,2            | x,u0/0,1/1,2                 | --rtol 1e-9              | true  | All 2 rows
            x,u0/0,1/1,2                | x,u0/0.2,1/1.2,2             | --atol x=0.3             | true  | All 2 rows
            x,u0/0,0/1,0                | x,u0/0,1/1,2                 | --rtol 1                 | false | zeros would meet
            x,u0/0,1e-9/1,1e-9          | x,u0/0,3e-9/1,5e-9           | --atol 1e-6              | false | zeros would meet
            x,u0,u1/0,1,0/1,2,0         | x,u0,u1/0,1,0.5/1,2,1        | --rtol u1=1              | false | in the column u1
            x,u0,u0_sigma/0,0,9/1,0,9   | x,u0/0,1/1,2                 | ""                       | false | zeros would meet
            x,u0/0,0/1,0                | x,u0,error/0,1,5/1,2,5       | ""                       | false | zeros would meet
            x,u0/0,1/1,2                | x,u0/0,1/1,2                 | --rtol 1                 | true  | checks nothing
            x,u0,u1/0,1,0/1,2,1e-17     | x,u0,u1/0,1,1e-16/1,2,0      | --atol 1e-9              | true  | All 2 rows
            x,u0/0,1e-15/1,0            | x,u0/0,0/1,0                 | --atol 1e-9              | true  | All 2 rows
            x,u0,note/0,1,a/1,2,see 3.2 | x,u0,flag/0,1,ok/1,2,run 2   | ""                       | true  | the column flag was left out
            x,note/0,a/1,b              | x,note/0,c/1,d               | ""                       | false | only x was compared
            x,u0/0,1/1,2                | x,u0/5,1/6,2                 | --columns u0             | true  | rows at different places
            x,u0,u1/0,1.1,1/1,2,2       | x,u0,u1/0,1,1/1,2,2          | --atol u0=0.2            | true  | u0: rtol 0, atol 0.2
            x,u0,u1/0,1,1.1/1,2,2       | x,u0,u1/0,1,1/1,2,2          | --atol u0=0.2            | false | column u1
            x,u0,u1/0,1.1,1/1,2,2       | x,u0,u1/0,1,1/1,2,2          | --atol 0.2 --atol u0=0.01 | false | column u0
            x,phi/0,0.5/1,1             | x,u0/0,1/1,2                 | --map PHI=u0 --scale u0=2 | true | All 2 rows
            x,u0,s8/0,9,1/1,9,2         | x,u0/0,1/1,2                 | --map s8=u0              | true  | its own u0 was left out
            t,x,u0/0,0,5/0.9999999,0,1/0.9999999,1,2 | x,u0/0,1/1,2    | --where t=1              | true  | kept 2 of the actual table's 3
            1/2                         | x,u0/0.25,1/0.75,2           | --grid 0:1               | true  | All 2 rows
            1,2,3,                      | x,u0/0,1/0.5,2/1,3           | --grid 0:1 --values edges | true | All 3 rows
            0.25,1/0.75,2               | u0/1/2                       | --grid 0:1               | true  | All 2 rows
            1/2                         | x,u0/0.25,1/0.75,2           | --grid 0:2               | false | The grids differ
            x,u0,u1/0,1.001,7/1,2,7     | x,u0,error/0,1,0.01/1,2,0.01 | ""                       | true  | it serves as one
            x,u0/0,1.001/1,2            | x,u0,error/0,1,0.01/1,2,0.01 | --atol 1e-4              | false | not added to the tolerance
            x,u0/0,1/1,2                | x,u0,error/0,1,0.01/1,2,0.01 | --atol 1e-4              | true  | own error may be above
            x,u0,error/0,1.1,1/1,2,1    | x,u0/0,1/1,2                 | ""                       | false | column u0
            x,u0/0,0/1,1/2,2            | x,u0/1.5,1.5/0.25,0.25       | --interpolate            | true  | interpolated to
            x,u0/0,0/1,1/2,2            | x,u0/1,1/2.1,2.1             | --interpolate --atol 0.5 | false | nothing is extrapolated
            x,u0/0,0/1,1/2,2/3,3/4,nan  | x,u0/0,0/1,1                 | --interpolate            | false | not finite
            x,u0/0,0/1,1                | x,u0/0.5,0.5                 | --interpolate --atol 0.1 | false | cannot be judged
            x,u0/0,0/1,1/2,2            | x,u0,u1/1.5,1.5,0            | --interpolate            | false | lacks u1
            """)
    void aComparisonGivesItsVerdictAndSaysWhy(
            String actual, String expected, String options, boolean passes, String message) {
        Verdict verdict = Check.parse(options).compare(text(actual), text(expected));
        assertThat(verdict.summary() + verdict.warnings()).contains(message);
        assertThat(verdict.passed()).isEqualTo(passes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,u0/0,1/1,2                  | --atol u9=1     | a tolerance is given for the column u9
            x,u0/0,1/1,2                  | --atol u0=-1    | at least 0
            x,u0/0,1/1,2                  | --atol nan      | must be a finite number
            x,u0/0,1/1,2                  | --scale 0       | nothing to compare
            x,u0/0,1/1,2                  | --scale u1=2    | no column 'u1'
            x,u0/0,1/1,2                  | --map phi=u0    | no column 'phi'
            x,u0/0,1/1,2                  | --where t=1     | no table has the column t
            x,u0/0,1/1,2                  | --grid 1:0      | the left and the right end
            x,u0/0,1/1,2                  | --interpolat 1  | Did you mean '--interpolate'
            t,x,u0/1,0,1/1,1,2            | --where t=1.01  | t has the values 1
            t,x,u0/1,0,1/2,0,1/2,1,2      | --interpolate   | --where t=1
            x,u0,u0_sigma/0,1,-1/1,2,1    | --atol 0        | finite and at least 0
            x,u0,u0_sigma/0,1,inf/1,2,1   | --atol 0        | finite and at least 0
            """)
    void anOptionThatCannotApplyIsRefused(String actual, String options, String message) {
        assertThatThrownBy(() -> Check.parse(options).compare(text(actual), text("x,u0/0,1/1,2")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
