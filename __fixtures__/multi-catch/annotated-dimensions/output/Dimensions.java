import static probe.Probe.*;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

class Dimensions {
    @Target(ElementType.TYPE_USE)
    @interface Sized {
        int[] value() default {};
    }

    static int first = 1, second @Sized [] = {2}, third @Sized({1, 2}) [] @Dimensions.Sized [], last;

    static void run() {
        int one = 1, two @Sized [] = {2}, three @Sized(3) [] @Sized [];
        try {
            for (int i = 0, more @Sized [] = {}; i < 1; i++) act("step");
        } catch (IllegalStateException | IllegalArgumentException e) {
            int a = 0, b @Sized [] = new int @Sized [1];
            log(second);
        }
    }
}
