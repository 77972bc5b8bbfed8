/**
 * The libraries in the shipped index. Each line is one library: `group:artifact,artifact version version…`, with
 * `;` where it changed its name. The versions are the oldest, the newest, and some from each major line between.
 * A name without versions is another name under which a build may ask for the library.
 */

/** Applications extend and implement these throughout, so all their public classes are kept. */
export const PLATFORMS = `
servletapi:servletapi; javax.servlet:servlet-api 2.2 2.3 2.4 2.5; javax.servlet:javax.servlet-api 3.0.1 3.1.0 4.0.1
javax.servlet:jsp-api 2.0; javax.servlet.jsp:jsp-api 2.1 2.2; javax.servlet.jsp:javax.servlet.jsp-api 2.3.3
javax.servlet:jstl 1.0.6 1.1.2 1.2
javax:javaee-api 6.0 7.0 8.0.1
jakarta.platform:jakarta.jakartaee-api 8.0.0 9.1.0 10.0.0 11.0.0
org.apache.geronimo.specs:geronimo-jms_1.1_spec,geronimo-jta_1.1_spec,geronimo-jpa_3.0_spec 1.1.1
org.apache.geronimo.specs:geronimo-ejb_3.0_spec,geronimo-jacc_1.1_spec 1.0.1
org.apache.geronimo.specs:geronimo-j2ee-connector_1.5_spec 2.0.0
org.apache.geronimo.specs:geronimo-jaxrpc_1.1_spec,geronimo-javaee-deployment_1.1MR3_spec 1.0
javax.faces:jsf-api 1.1_02 1.2_15 2.1
javax.mail:mail 1.4 1.4.7; com.sun.mail:javax.mail 1.5.0 1.6.2
javax.ws.rs:jsr311-api 1.0 1.1.1; javax.ws.rs:javax.ws.rs-api 2.0 2.1.1
jakarta.xml.bind:jakarta.xml.bind-api 3.0.0 4.0.2
jakarta.xml.ws:jakarta.xml.ws-api 3.0.0 4.0.2
jakarta.xml.soap:jakarta.xml.soap-api 2.0.0 3.0.2
javax.jcr:jcr 1.0 2.0
javax.portlet:portlet-api 1.0 2.0 3.0.1
javax.jdo:jdo2-api 2.0 2.2; javax.jdo:jdo-api 3.0 3.2.1
wsdl4j:wsdl4j 1.4 1.6.3
org.osgi:org.osgi.core 4.0.0 4.3.1 6.0.0; org.osgi:osgi.core 8.0.0
org.osgi:org.osgi.compendium 4.0.0 5.0.0; org.osgi:osgi.cmpn 7.0.0
com.google.android:android 1.5_r4 2.3.3 4.1.1.4
com.google.android:support-v4 r6 r7
log4j:log4j 1.2.8 1.2.17
org.slf4j:slf4j-api 1.3.1 1.5.11 1.6.1 1.7.36 2.0.20
commons-logging:commons-logging 1.0 1.0.4 1.1.1 1.4.0
org.apache.logging.log4j:log4j-api 2.0 2.3 2.17.2 2.26.1
logkit:logkit 1.0.1; avalon-logkit:avalon-logkit 2.1
junit:junit 3.7 3.8.2 4.4 4.13.2
`;

/** Of these only what the transforms ask about is kept. */
export const LIBRARIES = `
org.robolectric:android-all 14-robolectric-10818077
org.json:json 20070829 20090211 20140107 20260814
org.apache.httpcomponents:httpclient,httpmime 4.0 4.2.6 4.5.14
org.apache.httpcomponents:httpcore 4.0 4.2.5 4.4.16
org.apache.httpcomponents.client5:httpclient5 5.0 5.6.5
org.apache.httpcomponents.core5:httpcore5 5.0 5.4.4
commons-httpclient:commons-httpclient 2.0.2 3.0.1 3.1
com.squareup.okhttp:okhttp 2.0.0 2.7.5
com.squareup.okhttp3:okhttp 3.0.0 3.14.9 4.12.0
com.squareup.retrofit:retrofit 1.0.0 1.9.0
com.squareup.retrofit2:retrofit 2.0.0 3.0.0
org.springframework:spring-core,spring-beans,spring-context,spring-aop,spring-jdbc,spring-web,spring-webmvc 2.0.8 2.5.6 3.2.18.RELEASE 4.3.30.RELEASE 5.3.39 7.1.0; org.springframework:spring-tx,spring-orm,spring-jms,spring-test 2.5 3.2.18.RELEASE 5.3.39 7.1.0; org.springframework:spring-dao 2.0.8; org.springframework:spring; springframework:spring
org.springframework.security:spring-security-core 2.0.0 3.1.7.RELEASE 5.8.16 7.2.0
org.acegisecurity:acegi-security 1.0.0 1.0.7
org.apache.shiro:shiro-core 1.0.0-incubating 1.13.0
hibernate:hibernate; org.hibernate:hibernate 3.0.5 3.2.7.ga; org.hibernate:hibernate-core 3.3.2.GA 3.6.10.Final 4.3.11.Final 5.6.15.Final; org.hibernate.orm:hibernate-core 6.6.0.Final 7.4.17.Final
org.mybatis:mybatis 3.0.1 3.6.0
org.apache.ibatis:ibatis-sqlmap 2.3.0 2.3.4.726
commons-lang:commons-lang 1.0.1 2.1 2.6
org.apache.commons:commons-lang3 3.0 3.22.0
commons-io:commons-io 1.0 1.4 2.4 2.22.0
commons-codec:commons-codec 1.2 1.6 1.23.0
commons-cli:commons-cli 1.0 1.2 1.11.0
commons-collections:commons-collections 2.1 3.2.2
commons-beanutils:commons-beanutils 1.6 1.8.3 1.11.0
commons-configuration:commons-configuration 1.1 1.6 1.10
org.apache.commons:commons-configuration2 2.0 2.15.1
commons-digester:commons-digester 1.5 2.1
commons-fileupload:commons-fileupload 1.0 1.2.2 1.6.0
commons-net:commons-net 1.4.0 2.2 3.13.0
commons-validator:commons-validator 1.1.4 1.3.1 1.11.0
commons-dbcp:commons-dbcp 1.2.1 1.4
commons-dbutils:commons-dbutils 1.0 1.8.1
commons-pool:commons-pool 1.2 1.6
commons-chain:commons-chain 1.0 1.2
commons-vfs:commons-vfs 1.0; org.apache.commons:commons-vfs2 2.0 2.9.0
org.apache.commons:commons-compress 1.0 1.28.0
org.apache.commons:commons-csv 1.0 1.14.1
org.apache.commons:commons-email 1.1 1.6.0
org.apache.commons:commons-exec 1.0 1.6.0
org.apache.commons:commons-math 2.0 2.2
com.google.guava:guava r05 10.0 18.0 33.8.0-jre
com.google.inject:guice 1.0 3.0 4.2.3 7.0.0
com.google.protobuf:protobuf-java 2.3.0 3.25.5 4.36.2
com.google.code.gson:gson 1.4 2.2.4 2.15.0
com.google.gwt:gwt-servlet 2.0.4 2.5.1 2.9.0
com.google.zxing:core 2.0 3.5.3
org.codehaus.jackson:jackson-core-asl,jackson-mapper-asl 1.0.1 1.9.13
com.fasterxml.jackson.core:jackson-core,jackson-databind 2.0.0 2.9.10 2.23.0
org.codehaus.jettison:jettison 1.0 1.5.4
com.googlecode.json-simple:json-simple 1.1 1.1.1
org.yaml:snakeyaml 1.6 1.33 2.7
com.thoughtworks.xstream:xstream 1.2 1.3.1 1.4.21
dom4j:dom4j 1.4 1.6.1; org.dom4j:dom4j 2.2.0
jdom:jdom 1.0; org.jdom:jdom 1.1 1.1.3
org.jdom:jdom2 2.0.3 2.0.6.1
xom:xom 1.1 1.3.9
jaxen:jaxen 1.1 1.2.0
xerces:xercesImpl 2.6.2 2.12.2
org.apache.xmlbeans:xmlbeans 2.3.0 3.1.0 5.4.1
xmlpull:xmlpull 1.1.3.1
org.jsoup:jsoup 1.6.1 1.24.1
rome:rome 0.8 1.0
lucene:lucene; org.apache.lucene:lucene-core 1.9.1 2.4.1 3.6.2 4.10.4 7.7.3 9.12.3; org.apache.lucene:lucene-queryparser 4.0.0 9.12.3
org.apache.solr:solr-solrj 1.3.0 3.6.2 4.10.4 10.0.0
quartz:quartz; opensymphony:quartz; org.opensymphony.quartz:quartz 1.6.1; org.quartz-scheduler:quartz 1.8.6 2.5.2
struts:struts 1.1 1.2.9; org.apache.struts:struts-core 1.3.5 1.3.10
org.apache.struts:struts2-core 2.0.5 2.3.37 2.5.33 6.7.4; com.opensymphony:xwork 2.0.4; org.apache.struts.xwork:xwork-core 2.3.37
org.apache.velocity:velocity 1.5 1.7; velocity:velocity 1.4; org.apache.velocity:velocity-engine-core 2.4.1
org.freemarker:freemarker 2.3.9 2.3.35
net.sf.ehcache:ehcache 1.2.3 1.6.2 2.10.9.2
joda-time:joda-time 1.4 2.15.1
org.apache.poi:poi 3.0-FINAL 3.17 6.0.0
com.lowagie:itext 1.3.1 2.1.7
com.itextpdf:itextpdf 5.0.6 5.5.13.4
org.apache.pdfbox:pdfbox 1.0.0 1.8.17 3.0.3
com.jcraft:jsch 0.1.38 0.1.55
org.bouncycastle:bcprov-jdk15 1.44; org.bouncycastle:bcprov-jdk15on 1.70; org.bouncycastle:bcprov-jdk18on 1.87
org.javassist:javassist 3.14.0-GA 3.33.0-GA; javassist:javassist 3.3
antlr:antlr 2.7.2 2.7.7
org.antlr:antlr-runtime 3.0 3.5.3
axis:axis 1.2.1 1.4
org.apache.zookeeper:zookeeper 3.3.1 3.9.6
org.apache.thrift:libthrift 0.6.1 0.25.0
org.apache.hadoop:hadoop-core 0.20.2 1.2.1; org.apache.hadoop:hadoop-common 2.10.2 3.4.1
org.jboss.netty:netty 3.1.0.GA 3.2.10.Final; io.netty:netty 3.10.6.Final
ant:ant 1.6.5; org.apache.ant:ant 1.7.0 1.8.4 1.10.18
org.apache.maven:maven-plugin-api,maven-artifact 2.0 2.2.1 3.9.9
org.codehaus.plexus:plexus-utils 1.0.4 3.5.1
org.codehaus.plexus:plexus-container-default 1.0-alpha-9 2.1.1
avalon-framework:avalon-framework 4.1.3; org.apache.avalon.framework:avalon-framework-api 4.3.1
org.apache.tomcat:catalina,juli 6.0.13 6.0.53; org.apache.tomcat:tomcat-catalina,tomcat-juli 7.0.109 9.0.98 11.0.2
org.mortbay.jetty:jetty-util 6.1.5 6.1.26
org.eclipse.jetty:jetty-util 7.0.0.v20091005 9.4.56.v20240826
org.eclipse.equinox:common 3.3.0-v20070426; org.eclipse.platform:org.eclipse.equinox.common 3.19.100
org.jboss.logging:jboss-logging 3.0.0.GA 3.6.3.Final
org.junit.jupiter:junit-jupiter-api 5.0.0 5.11.4 6.1.3
org.testng:testng 5.14.10 6.14.3 7.12.0
org.assertj:assertj-core 1.0.0 3.27.7
org.mockito:mockito-core 1.8.5 2.28.2 5.24.0
org.easymock:easymock 2.0 3.6 5.5.0
`;
