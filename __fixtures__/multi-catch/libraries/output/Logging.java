// Clauses after: 5.
import static org.junit.Assert.assertNotNull;

import java.io.IOException;
import java.sql.SQLException;
import javax.xml.bind.JAXBException;
import javax.xml.ws.WebServiceException;
import org.omg.CORBA.SystemException;

abstract class Logging extends junit.framework.TestCase {
    abstract void load() throws IOException, SQLException, JAXBException;

    void loggers(org.apache.log4j.Logger one, org.apache.logging.log4j.Logger two) throws JAXBException {
        try {
            load();
        } catch (IOException | SQLException e) {
            one.warn("failed", e);
            two.error("failed {}", this, e);
            org.slf4j.LoggerFactory.getLogger(getClass()).error("failed", e);
            org.apache.commons.logging.LogFactory.getLog("x").info(e);
            assertNotNull(e);
        }
    }

    void removedFromTheJdk() throws IOException, SQLException {
        try {
            load();
        } catch (JAXBException e) {
            fail(e.getErrorCode());
        } catch (SystemException e) {
            fail("minor " + e.minor);
        } catch (WebServiceException | IllegalStateException e) {
            throw e;
        } catch (RuntimeException e) {
            fail();
        }
    }
}
