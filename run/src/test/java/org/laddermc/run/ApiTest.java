package org.laddermc.run;

import org.junit.jupiter.api.Test;
import org.laddermc.testing.PromisedApi;

class ApiTest {
    @Test
    void thePublicApiIsTheOnePromised() throws Exception {
        PromisedApi.check("org.laddermc.run");
    }
}
